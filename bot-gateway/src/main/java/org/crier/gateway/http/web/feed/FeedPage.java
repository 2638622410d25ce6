package org.crier.gateway.http.web.feed;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.college.drives.OwnDrive;
import org.crier.gateway.college.drives.OwnDriveRepository;
import org.crier.gateway.college.drives.StandingText;
import org.crier.gateway.college.notices.NoticeQuery;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.notices.NoticeSummary;
import org.crier.gateway.college.notices.ShownNotice;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.http.api.NoticeFileDownloads;
import org.crier.gateway.http.api.NoticeFilterParams;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.api.WholeNoticeLimit;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.people.Access;
import org.crier.kit.rest.ApiException;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Institution;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The notices as a list, and one of them in full. */
@Path("/")
public class FeedPage {
    /** What the Python bot answered at the root. */
    public record Status(String status, String version) {}

    public record Feed(
            String words,
            String category,
            List<ViewOption> categories,
            List<ViewOption> companies,
            boolean filtered,
            String count,
            List<FeedEntry> entries,
            PageLinks pager) {}

    private static final List<String> OF_A_COLLEGE = Stream.of(
                    Category.JOB_POSTING,
                    Category.SHORTLISTING,
                    Category.INTERNSHIP_NOC,
                    Category.PLACEMENT_OFFER,
                    Category.POLICY)
            .map(Category::label)
            .toList();

    private final boolean school;
    private final NoticeRepository notices;
    private final OwnDriveRepository drives;
    private final NoticeFileDownloads downloads;
    private final WholeNoticeLimit wholeNotices;
    private final VisitorResolver visitors;
    private final PageRenderer pages;
    private final DateLabels dates;
    private final Clock clock;
    private final String version;

    FeedPage(
            NoticeRepository notices,
            OwnDriveRepository drives,
            NoticeFileDownloads downloads,
            WholeNoticeLimit wholeNotices,
            VisitorResolver visitors,
            PageRenderer pages,
            DateLabels dates,
            Clock clock,
            Env env,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.notices = notices;
        this.drives = drives;
        this.clock = clock;
        this.downloads = downloads;
        this.wholeNotices = wholeNotices;
        this.visitors = visitors;
        this.pages = pages;
        this.dates = dates;
        this.version = version;
        this.school = Institution.from(env) == Institution.SCHOOL;
    }

    @GET
    public Response feed(
            @HeaderParam("Accept") @Nullable String accept,
            @BeanParam NoticeFilterParams filter,
            @BeanParam PagingParams paging) {
        if (accept != null && accept.contains(MediaType.APPLICATION_JSON) && !accept.contains(MediaType.TEXT_HTML)) {
            return Response.ok(new Status("ok", version), MediaType.APPLICATION_JSON)
                    .build();
        }
        Visitor visitor = visitors.viewing(Access.ANYONE);
        if (!visitor.student()) {
            return PageRenderer.goTo(visitor.signedIn() ? "/settings" : "/sign-in");
        }
        NoticeQuery query = filter.query();
        Page<NoticeSummary> found = notices.search(query, paging.page(), paging.size(), visitor.viewer());
        Paged<NoticeSummary> page = paging.of(found.items(), found.total());
        String category = query.category() == null ? "" : query.category().wireName();
        PageAddress here = PageAddress.of("/")
                .with("q", query.words())
                .with("category", category)
                .with("company", query.company());
        List<String> companies = notices.companies();
        return pages.show(
                "feed",
                new Feed(
                        query.words(),
                        category,
                        categories(here, category).stream()
                                .filter(option -> !school || !OF_A_COLLEGE.contains(option.label()))
                                .toList(),
                        ViewOption.among(
                                companies,
                                query.company() == null ? List.of() : notices.meaning(query.company(), companies)),
                        !query.equals(NoticeQuery.ALL),
                        found.total() + (found.total() == 1 ? " notice" : " notices"),
                        entries(page.items(), visitor),
                        PageLinks.of(page, here)));
    }

    @GET
    @Path("notices/{id}")
    public Response notice(@RestPath String id) {
        Visitor visitor = visitors.viewing(Access.STUDENT);
        return wholeNotices.inTurn(() -> noticePage(id, visitor));
    }

    @GET
    @Path("notices/{id}/files/{file}")
    public Response file(@RestPath String id, @RestPath String file) {
        return downloads.of(id, file, visitors.viewing(Access.STUDENT).viewer());
    }

    private Response noticePage(String id, Visitor visitor) {
        ShownNotice shown = notices.get(id, visitor.viewer()).orElseThrow(() -> ApiException.notFound("notice"));
        Notice notice = shown.notice();
        Viewer viewer = visitor.viewer();
        StandingText own = drives.one(viewer, Drive.idOf(notice.driveId(), notice.threadId()))
                .map(this::standing)
                .orElse(null);
        return pages.show(
                "notice",
                NoticeView.of(
                        shown,
                        notices.lines(id, viewer).map(NoticeLine::html).orElse(notice.fullText()),
                        own,
                        visitor,
                        notices.replacementOf(notice).orElse(null),
                        entries(notices.relatedTo(notice, viewer), visitor),
                        dates));
    }

    private List<FeedEntry> entries(List<NoticeSummary> summaries, Visitor visitor) {
        Set<String> driveIds = summaries.stream().map(NoticeSummary::driveKey).collect(Collectors.toSet());
        List<OwnDrive> own = drives.withoutRows(visitor.viewer(), driveIds);
        return summaries.stream()
                .map(notice -> FeedEntry.of(
                        notice,
                        own.stream()
                                .filter(drive -> drive.drive().id().equals(notice.driveKey()))
                                .map(drive -> standing(drive).standing())
                                .findFirst()
                                .orElse(null),
                        dates))
                .toList();
    }

    private StandingText standing(OwnDrive drive) {
        return new StandingText(drive, new Times(clock.getZone()), clock.instant());
    }

    private static List<ViewOption> categories(PageAddress here, String chosen) {
        return Stream.concat(
                        Stream.of(new ViewOption(here.with("category", null).href(), "All", chosen.isEmpty())),
                        Stream.of(Category.values())
                                .map(category -> new ViewOption(
                                        here.with("category", category.wireName())
                                                .href(),
                                        category.label(),
                                        category.wireName().equals(chosen))))
                .toList();
    }
}
