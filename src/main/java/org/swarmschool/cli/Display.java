package org.swarmschool.cli;

/** Whether a window can be opened here. */
record Display(boolean present) {
    /** On Linux, JavaFX needs an X server, which a Wayland desktop also provides. */
    static Display ofThisMachine() {
        String server = System.getenv("DISPLAY");
        return new Display(!System.getProperty("os.name", "").equals("Linux") || (server != null && !server.isBlank()));
    }
}
