package org.crier.gateway.school.messages;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.Set;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.kit.store.RecordRepository;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;

/** The school's switches. What an admin has set in the bot overrides the environment. */
@Singleton
public class SchoolSettingRepository implements RecordRepository<SchoolSettingRepository.Switch, String> {
    static final String APPROVAL = "approval";
    static final String OWN_CLASSES = "ownclasses";

    @MongoEntity(collection = "SchoolSettings")
    record Switch(String id, boolean on) {}

    private final boolean approval;
    private final boolean ownClasses;

    public SchoolSettingRepository(Env env) {
        this.approval = env.flag("CRIER_APPROVAL");
        this.ownClasses = env.flag("CRIER_OWN_CLASSES");
    }

    public boolean approvalRequired() {
        return findByIdOptional(APPROVAL).map(Switch::on).orElse(approval);
    }

    public boolean ownClassesOnly() {
        return findByIdOptional(OWN_CLASSES).map(Switch::on).orElse(ownClasses);
    }

    /**
     * @param typed on, off or nothing
     * @return whether it was set
     */
    boolean set(String name, String typed) {
        String wish = NameMatcher.key(typed);
        InvalidInput.unless(
                Set.of("", "on", "off").contains(wish), "Send /%1$s, /%1$s on or /%1$s off.".formatted(name));
        if (!wish.isEmpty()) {
            persistOrUpdate(new Switch(name, wish.equals("on")));
        }
        return !wish.isEmpty();
    }
}
