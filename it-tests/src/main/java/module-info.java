import org.jspecify.annotations.NullMarked;

/** The benchmarks. It exports nothing. */
@NullMarked
module dev.backlit.it {
    requires dev.backlit.workbench;
    requires jdk.management;
}
