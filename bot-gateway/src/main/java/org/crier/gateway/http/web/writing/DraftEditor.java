package org.crier.gateway.http.web.writing;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crier.gateway.admin.writing.WritingService;
import org.crier.gateway.admin.writing.WrittenNotice;
import org.crier.gateway.admin.writing.WrittenNoticeRepository;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.forms.FormVersions;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.model.Json;
import org.crier.model.notice.Correction;
import org.crier.model.notice.HeldPart;
import org.jspecify.annotations.Nullable;

/** Fills the page on which a notice is written, which also lists the other drafts and what is scheduled. */
@Singleton
public class DraftEditor {
    static final String TEMPLATE = "admin/write";

    public record Draft(String id, String title, String when) {}

    public record Scheduled(String key, String title, String when, String version) {}

    /**
     * @param files each is chosen if it is to be removed
     * @param note what the last button did, or why it did not
     */
    public record View(
            WrittenNotice draft,
            String version,
            List<ViewOption> files,
            boolean stored,
            String zone,
            @Nullable Tag note,
            @Nullable FormConflict conflict,
            @Nullable PreviewView preview,
            List<Draft> drafts,
            List<Scheduled> scheduled) {
        public ReadingChoices reading() {
            return new ReadingChoices(draft.reading());
        }

        /** Only what the clerk has chosen is marked, never what Crier would guess. */
        public List<GroupCard> groups() {
            return preview == null
                    ? List.of()
                    : preview.groups().stream()
                            .map(group -> GroupCard.of(
                                    draft.key(),
                                    draft.title(),
                                    group,
                                    Correction.of(draft.reading().groups())
                                            .newsFor(group)
                                            .orElse(null)))
                            .toList();
        }

        /** The answers that no question on this page asks for, which the form must carry along. */
        public List<Correction.GroupNews> earlierAnswers() {
            return preview == null ? draft.reading().groups() : List.of();
        }

        public List<PartCard> parts() {
            return preview == null
                    ? List.of()
                    : preview.held().stream()
                            .filter(part -> part.state() != HeldPart.State.LEFT_OUT)
                            .map(part -> PartCard.ofDraft(part, draft.reading().parts()))
                            .toList();
        }

        /** As {@link #earlierAnswers}, for held tables and files. */
        public List<Correction.PartChoice> earlierChoices() {
            return preview == null ? draft.reading().parts() : List.of();
        }

        public String listedFiles() {
            return Json.text(new NoticeForm.ListedFiles(draft.files()));
        }
    }

    private final WrittenNoticeRepository written;
    private final WritingService writing;
    private final FormVersions versions;
    private final DateLabels dates;
    private final Clock clock;

    DraftEditor(
            WrittenNoticeRepository written,
            WritingService writing,
            FormVersions versions,
            DateLabels dates,
            Clock clock) {
        this.written = written;
        this.writing = writing;
        this.versions = versions;
        this.dates = dates;
        this.clock = clock;
    }

    View blank(@Nullable Tag note) {
        return view(null, WrittenNotice.blank(clock.instant()), Set.of(), note, null, null);
    }

    View of(WrittenNotice draft, @Nullable Tag note, @Nullable PreviewView preview) {
        return view(draft, draft, Set.of(), note, null, preview);
    }

    /** The form holds {@code shown}, and saving it replaces {@code stored}. */
    View inConflict(
            WrittenNotice stored,
            WrittenNotice shown,
            Set<String> dropped,
            String why,
            @Nullable FormConflict conflict) {
        return view(stored, shown, dropped, new Tag(why, Tag.Tone.WARN), conflict, null);
    }

    private View view(
            @Nullable WrittenNotice stored,
            WrittenNotice shown,
            Set<String> dropped,
            @Nullable Tag note,
            @Nullable FormConflict conflict,
            @Nullable PreviewView preview) {
        return new View(
                shown,
                versions.open(DraftFields.of(stored == null ? shown : stored)),
                shown.files().stream()
                        .map(file -> new ViewOption(
                                Objects.requireNonNull(file.id()), file.name(), dropped.contains(file.id())))
                        .toList(),
                stored != null,
                clock.getZone().getId(),
                note,
                conflict,
                preview,
                written.drafts().stream()
                        .filter(other -> !other.id().equals(shown.id()))
                        .map(other -> new Draft(
                                other.id(),
                                other.title().isBlank() ? "Untitled" : other.title(),
                                dates.ago(other.savedAt())))
                        .toList(),
                writing.waiting().stream()
                        .map(waiting -> new Scheduled(
                                waiting.key(),
                                waiting.title(),
                                dates.exact(waiting.sendAt()),
                                CancelPage.versionOf(waiting)))
                        .toList());
    }
}
