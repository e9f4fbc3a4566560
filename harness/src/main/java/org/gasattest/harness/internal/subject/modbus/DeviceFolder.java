package org.gasattest.harness.internal.subject.modbus;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** What is kept on disk for one device. While it is open, no other run on this account can take that device. */
final class DeviceFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    private DeviceFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static Path of(Device device) {
        String address = device.address()
                .identity()
                .replace("//localhost:", "//127.0.0.1:")
                .toLowerCase(Locale.ROOT);
        String name = address.replaceAll("[^a-z0-9.]+", "-");
        return device.folder()
                .resolve(name.substring(Math.max(0, name.length() - 100)) + "-unit-"
                        + device.settings().unitId());
    }

    static DeviceFolder open(Device device) {
        Path path = of(device);
        try {
            Files.createDirectories(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!take(lock)) {
                lock.close();
                throw BadInputException.of("modbus.in_use", device.address());
            }
            return new DeviceFolder(path, lock);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("modbus.cannot_save", path), failure);
        }
    }

    private static boolean take(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }

    Path path() {
        return path;
    }

    Path backup() {
        return path.resolve("settings.json");
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("modbus.cannot_delete", file), failure);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("modbus.cannot_unlock", path), failure);
        }
    }
}
