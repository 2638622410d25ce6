package org.crier.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.runtime.settings.Service;
import org.crier.system.compatibility.PackagedServices;
import org.crier.system.harness.Release;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules of docs/architecture.md, held against the packaged services. */
@Order(Release.WHILE_CLASS_DATA_IS_MADE)
class ArchitectureTest {
    private static final String GATEWAY = "org.crier.gateway.";
    private static final List<List<String>> GATEWAY_LAYERS = List.of(
            List.of("people"),
            List.of("bot"),
            List.of("audit"),
            List.of("delivery"),
            List.of("college", "school"),
            List.of("admin"),
            List.of("http"));

    /** The rest of Panache's methods take a query, which belongs in a named method of the repository. */
    private static final Set<String> QUERY_METHODS = Set.of(
            "find",
            "findAll",
            "list",
            "stream",
            "streamAll",
            "update",
            "delete",
            "deleteAll",
            "mongoCollection",
            "mongoDatabase",
            "store",
            "listRange",
            "slice");

    private static final Map<Service, JavaClasses> CLASSES = Stream.of(Service.values())
            .collect(Collectors.toMap(
                    service -> service,
                    service -> PackagedServices.classes(List.of(PackagedServices.ownJar(service)))));

    @ParameterizedTest
    @EnumSource
    void onlyRepositoriesKnowMongoDb(Service service) {
        noClasses()
                .that()
                .haveNameNotMatching(".*(Repository|TextFilters)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.mongodb..", "org.bson..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org.crier.runtime.store.(Store|Database|Documents)")
                .check(CLASSES.get(service));
    }

    @ParameterizedTest
    @EnumSource
    void queriesAreNamedMethodsOfRepositories(Service service) {
        noClasses()
                .that()
                .haveNameNotMatching(".*Repository(\\$.*)?")
                .should()
                .callMethodWhere(
                        DescribedPredicate.describe("a repository's general query", ArchitectureTest::isGeneralQuery))
                .check(CLASSES.get(service));
    }

    /** The two that are let off tell a person the reason. */
    @ParameterizedTest
    @EnumSource
    void anOutageIsCaughtOnlyByOutages(Service service) {
        assertThat(CLASSES.get(service).stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(code -> code.getTryCatchBlocks().stream()
                                .flatMap(block -> block.getCaughtThrowables().stream())
                                .anyMatch(caught -> caught.getName().endsWith("Outages$Unavailable")))
                        .map(code -> code.getOwner().getSimpleName()))
                .isSubsetOf("UpdateRouter", "SourcePoller");
    }

    @ParameterizedTest
    @EnumSource
    void noTwoClassesShareAName(Service service) {
        assertThat(CLASSES.get(service).stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName))
                .hasSizeGreaterThan(50)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void noServiceDependsOnAnother(Service service) {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(Service.values())
                        .filter(other -> other != service)
                        .map(other -> "org.crier." + other.shortName() + "..")
                        .toArray(String[]::new))
                .check(CLASSES.get(service));
    }

    @Test
    void theGatewaysPackagesImportOnlyFromLowerLayers() {
        JavaClasses gateway = CLASSES.get(Service.GATEWAY);
        List<String> all = GATEWAY_LAYERS.stream().flatMap(List::stream).toList();
        assertThat(gateway.stream()
                        .map(type -> type.getName().substring(GATEWAY.length()).split("\\.")[0]))
                .hasSameElementsAs(all);

        List<String> notLower = new ArrayList<>(all);
        for (List<String> layer : GATEWAY_LAYERS) {
            for (String name : layer) {
                noClasses()
                        .that()
                        .resideInAPackage(GATEWAY + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(notLower.stream()
                                .filter(other -> !other.equals(name))
                                .map(other -> GATEWAY + other + "..")
                                .toArray(String[]::new))
                        .check(gateway);
            }
            notLower.removeAll(layer);
        }
    }

    private static boolean isGeneralQuery(JavaMethodCall call) {
        return call.getTargetOwner().getName().endsWith("Repository") && QUERY_METHODS.contains(call.getName());
    }
}
