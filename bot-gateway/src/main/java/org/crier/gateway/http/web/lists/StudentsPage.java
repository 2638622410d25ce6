package org.crier.gateway.http.web.lists;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.admin.students.ListedStudent;
import org.crier.gateway.admin.students.ListedStudentRepository;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.api.SearchWords;
import org.crier.gateway.http.limits.MemoryHeavy;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.people.Access;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The office's list of students, and who of them has joined. */
@Path("/admin/students")
@MemoryHeavy
public class StudentsPage {
    public record StudentsView(
            String words, long joined, int everyone, boolean imported, List<ListedStudent> students, PageLinks pager) {}

    private final ListedStudentRepository list;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    StudentsPage(ListedStudentRepository list, VisitorResolver visitors, PageRenderer pages) {
        this.list = list;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    public Response show(@RestQuery @Nullable String q, @RestQuery boolean imported, @BeanParam PagingParams paging) {
        visitors.signedIn(Access.ADMIN);
        SearchWords words = SearchWords.of(q);
        List<ListedStudent> everyone = list.listAll();
        Paged<ListedStudent> page = paging.cut(everyone.stream()
                .filter(student -> words.foundIn(student.label()))
                .sorted(Comparator.comparing(ListedStudent::number))
                .toList());
        return pages.show(
                "admin/students",
                new StudentsView(
                        Objects.toString(q, ""),
                        everyone.stream()
                                .filter(student -> student.chatId() != null)
                                .count(),
                        everyone.size(),
                        imported,
                        page.items(),
                        PageLinks.of(page, PageAddress.of("/admin/students").with("q", q))));
    }
}
