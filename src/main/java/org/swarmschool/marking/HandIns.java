package org.swarmschool.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarmschool.sim.Words.tr;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.swarmschool.export.StudyReport;
import org.swarmschool.files.TextFile;
import org.swarmschool.lab.Effort;
import org.swarmschool.report.Work;
import org.swarmschool.sim.BadInput;

/** Reads every file of a folder or a zip, and of the zips within it. Nothing is unpacked onto the disk. */
final class HandIns {
    static final int MAX_FILES = 20_000;
    static final long MAX_UNPACKED = 8L << 30;

    /** A zip within the folder or zip has smaller limits, so that one student's file cannot stop the class. */
    static final int MAX_INNER_FILES = 2000;

    static final long MAX_INNER_UNPACKED = 512 << 20;
    static final int MAX_DEPTH = 3;

    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

    /** Documents that are zips inside. */
    private static final Pattern OFFICE = Pattern.compile("(?is).*\\.(docx|xlsx|pptx|od[tsp]|pages|numbers|key|epub)");

    private final List<HandIn> found = new ArrayList<>();
    private final Effort effort;
    private int systemFiles;
    private int files;
    private long unpacked;

    /** What is left of the limits of the inner zip that is being read. */
    private long innerFiles;

    private long innerBytes;

    /** If it names any files, only their pictures are read. */
    private final List<String> pictured;

    private final Map<String, byte[]> pictures = new HashMap<>();

    private HandIns(List<String> pictured, Effort effort) {
        this.pictured = pictured;
        this.effort = effort;
    }

    /** {@code own} says which files of a folder are the teacher's own. Refuses with {@link BadInput}. */
    static HandIns read(Path path, Predicate<Path> own, Effort effort) {
        HandIns all = new HandIns(List.of(), effort);
        all.readAll(path, own);
        all.leaveOutBrightspacesList();
        if (all.found.isEmpty()) {
            throw new BadInput(tr("There are no hand-ins in '{0}'.", path));
        }
        return all;
    }

    /** The PNGs in some of the files, by their notes' ids. A whole class's would not fit in memory. */
    static Map<String, byte[]> pictures(Path path, Predicate<Path> own, List<String> files) {
        HandIns some = new HandIns(files, new Effort());
        some.readAll(path, own);
        return some.pictures;
    }

    List<HandIn> found() {
        return found;
    }

    /** How many files of macOS and Windows were left out. */
    int systemFiles() {
        return systemFiles;
    }

    /** Brightspace puts a page that lists the hand-ins beside them. */
    private void leaveOutBrightspacesList() {
        if (found.stream()
                .flatMap(each -> Sender.of(each.file()).stream())
                .anyMatch(sender -> sender.platform() == Platform.BRIGHTSPACE)) {
            found.removeIf(each -> each.work().isEmpty()
                    && each.file().matches("(.*/)?index\\.html")
                    && Sender.of(each.file()).isEmpty());
        }
    }

    private void readAll(Path path, Predicate<Path> own) {
        if (Files.isDirectory(path)) {
            readFolder(path, own);
        } else if (!Files.isRegularFile(path)) {
            throw new BadInput(tr("Cannot read '{0}': there is no such file or folder.", path));
        } else if (!readZip(path, "")) {
            readFile(path, String.valueOf(path.getFileName()));
        }
    }

    private void readFolder(Path folder, Predicate<Path> own) {
        List<Path> paths = new ArrayList<>();
        list(folder, own, paths);
        for (int i = 0; i < paths.size(); i++) {
            effort.reached((double) i / paths.size());
            Path path = paths.get(i);
            String name = folder.relativize(path).toString().replace('\\', '/');
            if (isSystemFile(name)) {
                continue;
            }
            if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
                found.add(
                        HandIn.unread(name, tr("This is a link, or a folder that cannot be opened. It was not read.")));
            } else if (paths.size() > 1 || !readZip(path, name + "/")) { // a zip that lies alone is the whole class's
                readFile(path, name);
            }
        }
    }

    private void list(Path folder, Predicate<Path> own, List<Path> paths) {
        try (Stream<Path> within = Files.list(folder)) {
            for (Path path :
                    within.filter(own.negate()).limit(MAX_FILES + 1).sorted().toList()) {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    list(path, own, paths);
                } else {
                    count(1, 0);
                    paths.add(path);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            paths.add(folder);
        }
    }

    private void readFile(Path path, String name) {
        try (InputStream in = Files.newInputStream(path)) {
            read(new ZipName(name), Files.size(path), in, 0);
        } catch (IOException e) {
            found.add(HandIn.unread(name, tr("The file cannot be read.")));
        }
    }

    /** Says whether the file is a whole zip. */
    private boolean readZip(Path path, String prefix) {
        if (OFFICE.matcher(path.toString()).matches()) {
            return false;
        }
        try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory())
                    .toList();
            count(entries.size(), 0);
            for (int i = 0; i < entries.size(); i++) {
                effort.reached((double) i / entries.size());
                readEntry(zip, entries.get(i), ZipName.of(prefix, entries.get(i)));
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private void readEntry(ZipFile zip, ZipArchiveEntry entry, ZipName name) {
        if (isSystemFile(name.text()) || isLocked(zip.canReadEntryData(entry), name)) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            read(name, entry.getSize(), in, 0);
        } catch (IOException e) {
            found.add(HandIn.unread(name.text(), tr("The zip is damaged at this file.")));
        }
    }

    private boolean isSystemFile(String name) {
        boolean system = SYSTEM_FILE.matcher(name).matches();
        systemFiles += system ? 1 : 0;
        return system;
    }

    private boolean isLocked(boolean readable, ZipName name) {
        if (!readable) {
            found.add(HandIn.unread(name.text(), tr("This file has a password, or is packed in an unusual way.")));
        }
        return !readable;
    }

    /** A report's data stands at its start, so the rest need not be read. */
    private void read(ZipName name, long size, InputStream raw, int depth) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(4);
        boolean isZip = new String(in.readNBytes(4), UTF_8).matches("PK(\3\4|\5\6)");
        in.reset();
        if (isZip && !OFFICE.matcher(name.text()).matches()) {
            readInnerZip(name.text(), in, depth);
        } else if (size > StudyReport.MAX_BYTES) {
            found.add(HandIn.unread(
                    name.text(), tr("The file is larger than the limit of {0} MB.", StudyReport.MAX_BYTES >> 20)));
        } else if (pictured.isEmpty()) {
            byte[] start = in.readNBytes(Work.MAX_DATA);
            count(0, depth == 0 ? start.length : 0);
            HandIn read = HandIn.of(name.text(), start);
            found.add(new HandIn(name.fitting(read.name()), read.work(), read.name(), read.trouble()));
        } else if (name.readings().stream().anyMatch(pictured::contains)) {
            byte[] whole = in.readNBytes(StudyReport.MAX_BYTES);
            HandIn.of(name.text(), whole)
                    .work()
                    .ifPresent(work -> pictures.putAll(work.picturesIn(TextFile.decode(whole))));
        }
    }

    /** Reads from the start, and so also saves what it can of a zip that is cut off. */
    private void readInnerZip(String file, InputStream in, int depth) throws IOException {
        if (depth == 0) {
            innerFiles = MAX_INNER_FILES;
            innerBytes = MAX_INNER_UNPACKED;
        } else if (depth >= MAX_DEPTH) {
            found.add(HandIn.unread(file, tr("This zip lies more than {0} zips deep.", MAX_DEPTH)));
            return;
        }
        int before = found.size();
        try {
            ZipArchiveInputStream zip = new ZipArchiveInputStream(in, UTF_8.name(), true, true);
            for (ZipArchiveEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                ZipName name = ZipName.of(file + "/", entry);
                InputStream content = new Counted(zip);
                innerFiles--;
                if (!isLocked(zip.canReadEntryData(entry), name)) {
                    if (!entry.isDirectory() && !isSystemFile(name.text())) {
                        read(name, entry.getSize(), content, depth + 1);
                    }
                    content.transferTo(OutputStream.nullOutputStream());
                }
            }
            if (found.size() == before) {
                found.add(HandIn.unread(file, tr("The zip holds no files.")));
            }
        } catch (IOException e) {
            boolean tooLarge = innerFiles < 0 || innerBytes < 0;
            if (tooLarge && depth > 0) {
                throw e;
            } else if (tooLarge) {
                found.subList(before, found.size()).removeIf(each -> each.work().isEmpty());
            }
            found.add(HandIn.unread(
                    file,
                    tooLarge
                            ? tr(
                                    "This zip holds more than the limit of {0} files or {1} MB. The rest"
                                            + " of it was not read.",
                                    MAX_INNER_FILES, MAX_INNER_UNPACKED >> 20)
                            : tr("This zip is cut off or damaged. Files after that place are missing.")));
        }
        count(depth == 0 ? found.size() - before : 0, 0);
    }

    private void count(int moreFiles, long moreBytes) {
        effort.check();
        files += moreFiles;
        unpacked += moreBytes;
        if (files > MAX_FILES || unpacked > MAX_UNPACKED) {
            throw new BadInput(tr(
                    "The hand-ins are more than the limit of {0} files or {1} GB. Mark them in parts.",
                    MAX_FILES, MAX_UNPACKED >> 30));
        }
    }

    /** Counts what comes out of an inner zip, whatever sizes the zip claims. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            count(0, Math.max(0, read));
            innerBytes -= Math.max(0, read);
            if (innerBytes < 0 || innerFiles < 0) {
                throw new IOException("Past a limit");
            }
            return read;
        }
    }
}
