package org.gasattest.harness.internal.archive.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.Renamer;
import org.gasattest.reference.internal.text.Message;

/**
 * The folder that a run writes into. Each subject's files are made in a hidden draft and then renamed into place under
 * a lock, so a subject's folder is always one run's whole result. A run that is killed between the two renames leaves
 * the earlier result whole under a hidden name, and the next run puts it back.
 */
public final class OutputFolder implements AutoCloseable {
    private static final String LOCK = ".gasattest.lock";
    private static final String DRAFT = ".draft-";
    private static final String EARLIER = ".earlier-";
    private static final String OWN_DRAFTS = DRAFT + UUID.randomUUID() + "-";

    /** A file lock keeps other processes out, but not other threads. The shutdown hook waits on this too. */
    private static final Object PUBLISHING = new Object();

    private final Path folder;
    private final Renamer renamer;
    private final List<Path> made;
    private final Path draft;
    private final FileChannel draftLock;
    private final Thread onShutdown = new Thread(this::discard);

    private OutputFolder(Path folder, Renamer renamer, List<Path> made, Path draft) throws IOException {
        this.renamer = renamer;
        this.folder = folder;
        this.made = made;
        this.draft = draft;
        // Locked under another name first, so that no other run ever sees this draft unlocked and takes it for stale.
        Path unnamed = draft.resolve(LOCK + ".new");
        this.draftLock = lockFile(unnamed);
        draftLock.lock();
        renamer.rename(unnamed, draft.resolve(LOCK));
    }

    /** Makes the folder if need be, so that one that cannot be written is refused before any work is done. */
    public static OutputFolder open(Path folder) {
        return open(folder, Renamer.SYSTEM);
    }

    static OutputFolder open(Path folder, Renamer renamer) {
        List<Path> made = new ArrayList<>();
        for (Path path = folder.toAbsolutePath(); path != null && !Files.exists(path); path = path.getParent()) {
            made.add(path);
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            OutputFolder output = new OutputFolder(
                    folder, renamer, made, Files.createDirectory(folder.resolve(OWN_DRAFTS + UUID.randomUUID())));
            Runtime.getRuntime().addShutdownHook(output.onShutdown);
            return output;
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("folder.cannot_write_into", folder), failure);
        }
    }

    /** The empty file by which runs keep out of each other's way. */
    static boolean isLock(Path file) throws IOException {
        return file.endsWith(LOCK) && Files.isRegularFile(file) && Files.size(file) == 0;
    }

    private static FileChannel lockFile(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** An empty folder that {@link #publish} will put in the place of the one with this name. */
    public Path draftFor(String name) {
        try {
            requireOurs(folder.resolve(name));
            return Files.createDirectory(draft.resolve(name));
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_write", folder.resolve(name)), failure);
        }
    }

    private static void requireOurs(Path target) throws IOException {
        boolean isFree = !Files.exists(target, NOFOLLOW_LINKS)
                || (Files.isDirectory(target, NOFOLLOW_LINKS)
                        && (Files.exists(target.resolve(FileNames.RECORD))
                                || FolderTrees.children(target).isEmpty()));
        // Another run may have been between its two renames.
        if (!isFree && Files.exists(target, NOFOLLOW_LINKS) && !Files.exists(target.resolve(FileNames.RECORD))) {
            throw BadInputException.of("folder.not_an_attestation", target);
        }
    }

    /**
     * Puts the drafts with these names in their places, and then, still under the lock, runs the last step. A result
     * whose place cannot be freed is kept beside it, and a {@link BadInputException} at the end says where.
     */
    @SuppressWarnings("try") // The lock is held, not used.
    public void publish(Collection<String> names, Runnable lastStep, Consumer<Message> notes) {
        synchronized (PUBLISHING) {
            try (FileChannel channel = lockFile(folder.resolve(LOCK));
                    FileLock held = channel.lock()) {
                tidyAfterKilledRuns();
                List<Message> displaced = new ArrayList<>();
                for (String name : names) {
                    try {
                        replace(name).forEach(notes);
                    } catch (FileSystemException inUse) {
                        displaced.add(keepAside(name).message());
                    }
                }
                if (!displaced.isEmpty()) {
                    throw new BadInputException(Message.joined("\n", displaced));
                }
                lastStep.run();
            } catch (IOException failure) {
                throw BadInputException.failed(Message.of("folder.cannot_write_into", folder), failure);
            }
        }
    }

    /** Returns a note on each file that outlives the earlier result. */
    private List<Message> replace(String name) throws IOException {
        Path fresh = draft.resolve(name);
        Path target = folder.resolve(name);
        if (!Files.exists(target, NOFOLLOW_LINKS)) {
            renamer.rename(fresh, target);
            return List.of();
        }
        List<Message> notes = KeptFiles.copy(target, fresh);
        Path earlier = folder.resolve(EARLIER + name);
        renamer.rename(target, earlier);
        try {
            renamer.rename(fresh, target);
        } catch (IOException refused) {
            settle(earlier, target);
            throw refused;
        }
        try {
            settle(earlier, target);
        } catch (FileSystemException inUse) {
            // The new result is in place, and the next run clears the earlier one away.
        }
        return notes;
    }

    /** By copying, since what holds up the rename may be a scanner in the draft itself. */
    private BadInputException keepAside(String name) throws IOException {
        Path spare = Renamer.spareName(folder.resolve(name), "");
        FolderTrees.copy(draft.resolve(name), spare);
        return Renamer.keptAs(spare, folder.resolve(name));
    }

    /** An earlier result goes back if nothing took its place. Otherwise it goes, whole, out of sight with the draft. */
    private void settle(Path earlier, Path target) throws IOException {
        renamer.rename(earlier, Files.exists(target, NOFOLLOW_LINKS) ? draft.resolve("." + UUID.randomUUID()) : target);
    }

    private void tidyAfterKilledRuns() throws IOException {
        for (Path path : FolderTrees.children(folder)) {
            String name = path.getFileName().toString();
            if (name.startsWith(EARLIER)) {
                settle(path, folder.resolve(name.substring(EARLIER.length())));
            } else if (name.startsWith(DRAFT) && !name.startsWith(OWN_DRAFTS) && isAbandoned(path)) {
                FolderTrees.deleteIfPossible(path);
            }
        }
    }

    private static boolean isAbandoned(Path otherDraft) {
        try (FileChannel channel = FileChannel.open(otherDraft.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException beingMadeOrRemoved) {
            return false;
        }
    }

    private void discard() {
        synchronized (PUBLISHING) {
            try {
                draftLock.close();
                FolderTrees.delete(draft);
                for (Path path : made) {
                    Files.delete(path);
                }
            } catch (IOException holdsResultsOrInUse) {
                return;
            }
        }
    }

    /** Removes the draft, and the folder too if this run made it and left nothing in it. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException alreadyShuttingDown) {
            return;
        }
    }
}
