package org.crier.runtime.settings;

/** Where the gateway listens. */
public record GatewayAddress(String host, int port) {
    public static GatewayAddress from(Env env) {
        String portName = env.text("WEBHOOK_PORT").isPresent() ? "WEBHOOK_PORT" : "BOT_SERVER_PORT";
        return new GatewayAddress(
                env.text("WEBHOOK_HOST", "BOT_SERVER_HOST").orElse("127.0.0.1"), env.number(portName, 8000, 1, 65535));
    }

    /** The address as this machine reaches it. */
    public String url() {
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        return "http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port;
    }
}
