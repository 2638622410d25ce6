package org.crier.gateway.http.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.people.signin.OperatorLink;
import org.jspecify.annotations.Nullable;

/**
 * What the layout shows around every page.
 *
 * @param assets changes with the style sheet and the script, so that browsers may keep them
 */
public record PageLayout(
        @Nullable Visitor visitor, String path, List<OperatorLink> links, String assets, boolean school) {
    public record Tab(String label, String href, String icon, boolean current) {}

    public boolean signedIn() {
        return visitor != null && visitor.signedIn();
    }

    public boolean offersSignIn() {
        return visitor != null && !visitor.signedIn() && !path.startsWith("/sign-in");
    }

    public String csrf() {
        return visitor == null ? "" : visitor.csrf();
    }

    public boolean admin() {
        return visitor != null && visitor.admin();
    }

    public boolean inAdmin() {
        return admin() && path.startsWith("/admin");
    }

    public List<Tab> tabs() {
        List<Tab> tabs = new ArrayList<>();
        if (visitor != null && visitor.student()) {
            tabs.add(new Tab("Notices", "/", "bell", path.equals("/") || path.startsWith("/notices")));
        }
        if (visitor != null && visitor.student() && !school) {
            tabs.add(tab("Jobs", "/jobs", "case"));
            tabs.add(tab("Statistics", "/statistics", "chart"));
            tabs.add(tab("Policies", "/policies", "book"));
        }
        if (signedIn()) {
            tabs.add(tab("Settings", "/settings", "sliders"));
        }
        return tabs;
    }

    public List<Tab> adminTabs() {
        return Stream.of(
                        new Tab("Overview", "/admin", "", path.equals("/admin")),
                        tab("Write", "/admin/write", ""),
                        tab("Reports", "/admin/reports", ""),
                        tab("People", "/admin/people", ""),
                        tab("Students", "/admin/students", ""),
                        tab("Roster", "/admin/roster", ""),
                        tab("Dead letters", "/admin/dead-letters", ""),
                        tab("Audit log", "/admin/audit", ""))
                .filter(tab -> !school || !tab.href().equals("/admin/students"))
                .toList();
    }

    private Tab tab(String label, String href, String icon) {
        return new Tab(label, href, icon, path.startsWith(href));
    }
}
