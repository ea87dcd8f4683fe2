module com.example.doorbell {
    requires dev.waylark.protocols.standard;
    requires static org.jspecify;
}
