module com.example.hello {
    requires dev.waylark.toolkit;
    requires static org.jspecify;
}
