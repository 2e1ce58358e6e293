package org.trufflebash.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflebash.api.Bash;
import org.trufflebash.api.Result;

/** The host's own file system and process handler are all that a script reaches. */
@Timeout(120)
class FileSystemsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"basic", "owner", "posix", "unix", "dos", "acl"})
    void anyViewOfAttributesWorks(String view) throws IOException {
        try (java.nio.file.FileSystem files = Jimfs.newFileSystem(Configuration.unix().toBuilder()
                        .setAttributeViews("basic", view)
                        .build());
                Bash bash = Facades.builder().files(files.getPath("/work")).build()) {
            Files.createDirectory(files.getPath("/work/sub"));
            Files.createSymbolicLink(files.getPath("/work/link"), files.getPath("sub"));
            Result result = bash.run("""
                    echo one >a; echo two >>a; (umask 77; echo 'x=3' >sub/b); mapfile -t lines <a; . link/b
                    echo "${lines[@]}" $x * */b
                    [[ -f a && -s a && -d link && -L link && ! -L a && link/b -ef sub/b && ! a -ef sub/b && ! -e c ]] && echo tests
                    cd -P link; pwd; : <missing; : >/work; : <b/c; cd b; cd no/..; echo >/dev/full""");
            assertEquals("one two 3 a link sub link/b sub/b\ntests\n/work/sub\n", result.output());
            assertEquals("""
                    bash: line 4: missing: No such file or directory
                    bash: line 4: /work: Is a directory
                    bash: line 4: b/c: Not a directory
                    bash: line 4: cd: b: Not a directory
                    bash: line 4: cd: no/..: No such file or directory
                    bash: line 4: echo: write error: No space left on device
                    """, result.errors());
        }
    }

    @Test
    void scriptsRunInFreshShellsWithoutProcesses() throws IOException {
        try (java.nio.file.FileSystem files = Jimfs.newFileSystem(Configuration.unix());
                Bash bash = Facades.builder()
                        .files(files.getPath("/work"))
                        .command("seven", _ -> 7)
                        .build()) {
            Result result = bash.run("""
                    body='echo "$0 $1 ${open-} ${hidden-none}"; changed=1; seven'
                    echo "$body" >plain
                    printf '#!/usr/bin/env bash\\n%s\\n' "$body" >modern
                    printf '#!/bin/sh -e\\nfalse\\n%s\\n' "$body" >strict
                    printf '#!/usr/bin/perl\\n' >other
                    export open=yes; hidden=no
                    ./plain a; ./modern b | { read -r; echo "$REPLY"; }; bash plain c; echo $?
                    ./strict; echo $?; bash -c "$body" name d; echo "$body" | sh -s e; (exec ./modern f)
                    ./other; echo $?; ./absent; echo $? "${changed-unchanged}"; command -v bash""");
            assertEquals("""
                    ./plain a yes none
                    ./modern b yes none
                    plain c yes none
                    7
                    1
                    name d yes none
                    sh e yes none
                    /work/modern f yes none
                    126
                    127 unchanged
                    /bin/bash
                    """, result.output(), result::errors);
        }
    }

    @Test
    void allAccessObeysAReadOnlyFileSystem() {
        FileSystem readOnly = FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem());
        try (Host host = new Host(builder -> builder.allowAllAccess(true)
                .allowIO(IOAccess.newBuilder().fileSystem(readOnly).build())
                .currentWorkingDirectory(folder))) {
            assertEquals("bash: line 1: f: Permission denied\n", host.run(": >f"));
            assertFalse(Files.exists(folder.resolve("f")));
        }
    }

    @Test
    void allAccessObeysAProcessHandler() {
        try (Host host = new Host(builder -> builder.allowAllAccess(true)
                .currentWorkingDirectory(folder)
                .processHandler(_ -> {
                    throw new SecurityException("no");
                }))) {
            assertEquals(126, host.status("touch f"));
            assertFalse(Files.exists(folder.resolve("f")));
        }
    }

    /** Only libc can pass a third descriptor on to a program. */
    @Test
    void allAccessAloneStillHasLibc() {
        try (Host host = Host.trusted()) {
            assertEquals("seen\n", host.run("cat /dev/fd/7 7<<<seen"));
        }
    }
}
