package org.crier.kit;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.mongodb.client.MongoClient;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.crier.kit.pacing.SendingRate;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.FileStore;
import org.crier.runtime.store.FormatVersion;
import org.crier.runtime.store.Leases;
import org.crier.runtime.store.UnfinishedRestore;
import org.crier.telegram.api.BotApi;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The plain objects that every service injects. */
public class SharedBeans {
    @Produces
    @Singleton
    Env env() {
        return Env.system();
    }

    @Produces
    @Singleton
    Installation installation(Env env) {
        return Installation.from(env);
    }

    @Produces
    @Singleton
    Times times(Installation installation) {
        return installation.times();
    }

    @Produces
    @Singleton
    Clock clock(Installation installation) {
        return Clock.system(installation.zone());
    }

    @Produces
    @Singleton
    MasterSecret secret(Env env) {
        return MasterSecret.from(env);
    }

    @Produces
    @Singleton
    Tokens tokens(MasterSecret secret, Clock clock) {
        return new Tokens(secret, clock);
    }

    @Produces
    @Singleton
    Database database(MongoClient client, Env env) {
        Database database = Database.on(client, env);
        Outages.waitOut(new UnfinishedRestore(database)::requireNone);
        Outages.waitOut(() -> FormatVersion.checkAndRaise(database));
        return database;
    }

    @Produces
    @Singleton
    Leases leases(Database database, @ConfigProperty(name = "crier.instance") String instance, Clock clock) {
        return new Leases(database, instance, clock);
    }

    @Produces
    @Singleton
    FileStore files(Database database, Clock clock) {
        return new FileStore(database, clock);
    }

    @Produces
    @Singleton
    ObjectMapper json() {
        return Json.MAPPER.registerModule(new Jdk8Module());
    }

    @Produces
    @Singleton
    TelegramSettings telegramSettings(Env env) {
        return TelegramSettings.from(env);
    }

    @Produces
    @Singleton
    BotApi botApi(TelegramSettings settings, SendingRate rate) {
        return new BotApi(settings.apiUrl(), settings.token(), false).payingWhile(rate::paying);
    }
}
