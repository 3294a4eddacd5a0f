package org.swarmschool.files;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.swarmschool.sim.BadInput;

/** Reads text files in the encodings that editors and spreadsheets use. */
public final class TextFile {

    private TextFile() {}

    /** A whole file of at most {@code maxBytes}, with plain line ends and no byte-order mark. */
    public static String read(Path path, int maxBytes) {
        return decode(bytes(path, maxBytes));
    }

    /** Throws {@link BadInput} unless there is a file at the path. Internal. */
    public static void requireFile(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new BadInput(
                    Files.exists(path)
                            ? tr("Cannot read '{0}': it is not a file.", path)
                            : tr("Cannot read '{0}': there is no such file.", path));
        }
    }

    /** A file, not decoded. Internal. */
    public static byte[] bytes(Path path, int maxBytes) {
        requireFile(path);
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadInput(
                        tr("Cannot read '{0}': it is larger than the limit of {1} MB.", path, maxBytes >> 20));
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInput(
                    tr(
                            "Cannot read '{0}': {1}.",
                            path, e instanceof AccessDeniedException ? tr("permission denied") : e.getMessage()),
                    e);
        }
    }

    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** From a file's first bytes: UTF-16 by its mark or its zero bytes, UTF-8 if valid, otherwise Windows-1252. */
    public static Charset charsetOf(byte[] head) {
        if (head.length >= 2
                && ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.length >= 2
                && ((head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        CoderResult result = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false);
        return result.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }
}
