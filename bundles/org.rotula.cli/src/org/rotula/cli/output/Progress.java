package org.rotula.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/**
 * One line on standard error that says how far long work has come, and is wiped when the work ends. It appears only on a
 * terminal, and only after half a second. Any thread may advance it.
 */
public final class Progress implements AutoCloseable {
    /** Java cannot tell whether standard error is a terminal, so the start script says so in this system property. */
    public static final String TERMINAL = "rotula.terminal";

    private static final Duration DELAY = Duration.ofMillis(500);
    private static final Duration INTERVAL = Duration.ofMillis(200);

    private final PrintWriter err;
    private final String work;
    private final int total;
    private final long start = System.nanoTime();
    private final Optional<Timer> timer;
    private int done;
    private int width;
    private boolean closed;

    private Progress(PrintWriter err, String work, int total) {
        this.err = err;
        this.work = work;
        this.total = total;
        timer = Boolean.getBoolean(TERMINAL) ? Optional.of(new Timer("progress", true)) : Optional.empty();
    }

    /**
     * Starts the line.
     *
     * @param work as in "Checking files"
     * @param total the number of steps; 1 for work that has none to count
     */
    public static Progress start(PrintWriter err, String work, int total) {
        Progress progress = new Progress(err, work, total);
        progress.timer.ifPresent(timer -> timer.schedule(progress.new Tick(), DELAY.toMillis(), INTERVAL.toMillis()));
        return progress;
    }

    /** Counts one step as done. */
    public synchronized void advance() {
        done++;
    }

    /** Draws the line now. It only grows, so it covers the one before. */
    synchronized void show() {
        if (timer.isPresent() && !closed) {
            long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            String line = work + (total > 1 ? ": " + done + " of " + total : "") + ", " + seconds + " s";
            width = line.length();
            err.print("\r" + line);
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.ifPresent(Timer::cancel);
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            err.flush();
        }
    }

    private final class Tick extends TimerTask {
        @Override
        public void run() {
            show();
        }
    }
}
