package dev.backlit.it.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** What may depend on what. Each rule takes the root package, so that it can be tried on code that breaks it. */
enum Layers {
    API_STANDS_ALONE {
        @Override
        ArchRule under(String root) {
            return only(root + "api..");
        }
    },
    CALC_KNOWS_ONLY_THE_API {
        @Override
        ArchRule under(String root) {
            return only(root + "calc..", root + "api..", "org.hipparchus..");
        }
    },
    SIMULATOR_KNOWS_ONLY_THE_API {
        @Override
        ArchRule under(String root) {
            return only(root + "sim..", root + "api..", "org.eclipse.collections..", "org.hipparchus..");
        }
    },
    SOLVER_KNOWS_NOTHING_OF_LEDS {
        @Override
        ArchRule under(String root) {
            return CompositeArchRule.of(only(root + "sim.solver..", root + "sim.linear..", root + "api"))
                    .and(only(root + "sim.linear.."));
        }
    },
    CHIPS_KNOW_ONLY_THE_API {
        @Override
        ArchRule under(String root) {
            return only(root + "chips..", root + "api..");
        }
    },
    NOTHING_DEPENDS_ON_A_PART {
        @Override
        ArchRule under(String root) {
            return keptTo(root + "chips..", root + "chips..");
        }
    },
    NOTHING_DEPENDS_ON_THE_COMMAND_LINE {
        @Override
        ArchRule under(String root) {
            return keptTo(root + "cli..", root + "cli..", "picocli..");
        }
    },
    ONLY_THE_DESKTOP_KNOWS_JAVAFX {
        @Override
        ArchRule under(String root) {
            return keptTo(root + "ui..", root + "ui..", "javafx..", "atlantafx..");
        }
    },
    FRONT_ENDS_LEAVE_ELECTRONICS_TO_THE_WORKBENCH {
        @Override
        ArchRule under(String root) {
            Set<String> engines = Set.of(root + "calc.Calculator", root + "sim.Simulation", root + "sim.PeriodMap");
            Set<String> assembled = Set.of(root + "sim.Transient", root + "api.chip.Board");
            return noClasses()
                    .that()
                    .resideInAnyPackage(root + "cli..", root + "ui..")
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(root + "api.stock..")
                            .or(describe("size or simulate", type -> engines.contains(type.getName()))))
                    .orShould()
                    .callMethodWhere(describe(
                            "it makes a board or a run",
                            call -> assembled.contains(call.getTargetOwner().getName())
                                    && call.getTarget()
                                            .resolveMember()
                                            .filter(method ->
                                                    method.getModifiers().contains(JavaModifier.STATIC))
                                            .isPresent()));
        }
    },
    THE_DESKTOPS_MODEL_KNOWS_NO_TOOLKIT {
        @Override
        ArchRule under(String root) {
            return only(
                    root + "ui.model..",
                    root + "api..",
                    root + "calc.results..",
                    root + "sim..",
                    root + "workbench..",
                    "org.eclipse.collections..");
        }
    },
    THE_CATALOGUE_KNOWS_NO_OTHER_ROOM {
        @Override
        ArchRule under(String root) {
            return room(root, List.of("catalogue"), List.of());
        }
    },
    FILES_KNOW_ONLY_THE_CATALOGUE {
        @Override
        ArchRule under(String root) {
            return room(root, List.of("files"), List.of("catalogue"));
        }
    },
    STUDIES_KNOW_NO_EXPORT {
        @Override
        ArchRule under(String root) {
            return room(root, STUDIES, List.of("catalogue", "files"));
        }
    },
    EXPORTS_KNOW_NO_KICAD {
        @Override
        ArchRule under(String root) {
            return room(root, List.of("exports"), with(STUDIES, "catalogue", "files"));
        }
    },
    KICAD_KNOWS_NO_FACADE {
        @Override
        ArchRule under(String root) {
            return room(root, List.of("kicad"), with(STUDIES, "catalogue", "files", "exports"));
        }
    },
    FILES_DO_NO_ELECTRONICS {
        @Override
        ArchRule under(String root) {
            return noClasses()
                    .that()
                    .resideInAPackage(root + "workbench.files..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(root + "calc..", root + "sim..");
        }
    },
    WORKBENCH_HAS_NO_CYCLE {
        @Override
        ArchRule under(String root) {
            return slices().matching(root + "workbench.(*)..").should().beFreeOfCycles();
        }
    },
    NOTHING_USES_THE_MACHINES_LOCALE {
        @Override
        ArchRule under(String root) {
            return noClasses().should().callMethodWhere(describe("it takes the default locale", Layers::isLocal));
        }
    };

    /** The packages of the module {@code workbench/studies}. */
    private static final List<String> STUDIES =
            List.of("designs", "excursions", "optimise", "progress", "runs", "studies", "threads");

    /** Returns the rule for the code whose packages start with this, such as {@code dev.backlit.}. */
    abstract ArchRule under(String root);

    private static ArchRule only(String layer, String... others) {
        String[] allowed = Stream.concat(Stream.of(layer, "java..", "org.jspecify.."), Stream.of(others))
                .toArray(String[]::new);
        return classes()
                .that()
                .resideInAPackage(layer)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed);
    }

    /** Holds one module of the workbench, given by its packages, to those of the modules beneath it. */
    private static ArchRule room(String root, List<String> own, List<String> beneath) {
        return noClasses()
                .that(inWorkbench(root, own))
                .should()
                .dependOnClassesThat(resideInAnyPackage(root + "workbench..")
                        .and(not(inWorkbench(root, own)))
                        .and(not(inWorkbench(root, beneath))));
    }

    private static DescribedPredicate<JavaClass> inWorkbench(String root, List<String> packages) {
        return resideInAnyPackage(
                packages.stream().map(name -> root + "workbench." + name + "..").toArray(String[]::new));
    }

    private static List<String> with(List<String> names, String... more) {
        return Stream.concat(names.stream(), Stream.of(more)).toList();
    }

    private static ArchRule keptTo(String layer, String... packages) {
        return noClasses()
                .that()
                .resideOutsideOfPackage(layer)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages);
    }

    private static boolean isLocal(JavaMethodCall call) {
        return call.getTargetOwner().getPackageName().startsWith("java.")
                && Set.of("String", "PrintStream", "PrintWriter")
                        .contains(call.getTargetOwner().getSimpleName())
                && Set.of("format", "formatted", "printf", "toLowerCase", "toUpperCase")
                        .contains(call.getName())
                && call.getTarget().getRawParameterTypes().stream()
                        .noneMatch(type -> type.isEquivalentTo(Locale.class));
    }
}
