module com.example.hello {
    requires dev.waylark.toolkit;
}
