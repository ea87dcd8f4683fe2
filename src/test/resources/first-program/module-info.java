module app {
    requires dev.waylark;
}
