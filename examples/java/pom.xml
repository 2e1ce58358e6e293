<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own. Install the language with `mvn install -pl language -am -DskipTests` in the checkout, and
     then run `mvn -q compile exec:exec` here, on JDK 25. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>call-bash</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <graalvm.version>25.0.1</graalvm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.trufflebash</groupId>
      <artifactId>language</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <version>1.3.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <!-- A stock JDK has no Graal JIT, so this fetches it into target/compiler. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <outputDirectory>${project.build.directory}/compiler</outputDirectory>
          <artifactItems>
            <artifactItem>
              <groupId>org.graalvm.compiler</groupId>
              <artifactId>compiler</artifactId>
              <version>${graalvm.version}</version>
            </artifactItem>
            <artifactItem>
              <groupId>org.graalvm.truffle</groupId>
              <artifactId>truffle-compiler</artifactId>
              <version>${graalvm.version}</version>
            </artifactItem>
            <artifactItem>
              <groupId>org.graalvm.sdk</groupId>
              <artifactId>collections</artifactId>
              <version>${graalvm.version}</version>
            </artifactItem>
            <artifactItem>
              <groupId>org.graalvm.sdk</groupId>
              <artifactId>word</artifactId>
              <version>${graalvm.version}</version>
            </artifactItem>
          </artifactItems>
        </configuration>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-XX:+UnlockExperimentalVMOptions</argument>
            <argument>-XX:+EnableJVMCI</argument>
            <argument>--upgrade-module-path=${project.build.directory}/compiler</argument>
            <argument>--enable-native-access=ALL-UNNAMED</argument>
            <argument>--sun-misc-unsafe-memory-access=allow</argument>
            <argument>--class-path</argument>
            <classpath/>
            <argument>example.CallBash</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
