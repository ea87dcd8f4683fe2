package dev.waylark.jshell.engine;

import jdk.jshell.spi.ExecutionControl;

/** jshell's usual engine, with a turn for the {@link Importer} after each snippet. */
record Engine(ExecutionControl usual, Importer importer) implements ExecutionControl {
    @Override
    public String invoke(String className, String methodName)
            throws RunException, EngineTerminationException, InternalException {
        String value;
        try {
            value = usual.invoke(className, methodName);
        } catch (RunException e) {
            // The snippet may have loaded something before it threw.
            importer.catchUp();
            throw e;
        }
        importer.catchUp();
        return value;
    }

    @Override
    public void close() {
        usual.close();
        importer.close();
    }

    @Override
    public void load(ClassBytecodes[] classes)
            throws ClassInstallException, NotImplementedException, EngineTerminationException {
        usual.load(classes);
    }

    @Override
    public void redefine(ClassBytecodes[] classes)
            throws ClassInstallException, NotImplementedException, EngineTerminationException {
        usual.redefine(classes);
    }

    @Override
    public String varValue(String className, String varName)
            throws RunException, EngineTerminationException, InternalException {
        return usual.varValue(className, varName);
    }

    @Override
    public void addToClasspath(String path) throws EngineTerminationException, InternalException {
        usual.addToClasspath(path);
    }

    @Override
    public void stop() throws EngineTerminationException, InternalException {
        usual.stop();
    }

    @Override
    public Object extensionCommand(String command, Object argument)
            throws RunException, EngineTerminationException, InternalException {
        return usual.extensionCommand(command, argument);
    }
}
