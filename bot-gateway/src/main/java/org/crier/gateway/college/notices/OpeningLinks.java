package org.crier.gateway.college.notices;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.Companies;
import org.crier.model.placement.Job;

/**
 * What ties postings, the portal's jobs and later changes to one another.
 *
 * @param companies their keys
 */
record OpeningLinks(Set<String> threads, Set<String> drives, Set<String> jobs, Set<String> companies) {
    static OpeningLinks of(List<NoticeSummary> notices, List<Job> portal) {
        OpeningLinks links = new OpeningLinks(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
        for (NoticeSummary notice : notices) {
            links.threads.add(notice.threadId());
            Optional.ofNullable(notice.driveId()).ifPresent(links.drives::add);
            Optional.ofNullable(notice.facts().jobId()).ifPresent(links.jobs::add);
            Optional.ofNullable(notice.facts().company()).map(Companies::key).ifPresent(links.companies::add);
        }
        for (Job job : portal) {
            links.jobs.add(job.id());
            links.companies.add(Companies.key(job.company()));
        }
        return links;
    }

    /** @return whether there was a new drive, job or company among them */
    boolean addAll(OpeningLinks others) {
        return Stream.of(drives.addAll(others.drives), jobs.addAll(others.jobs), companies.addAll(others.companies))
                .anyMatch(added -> added);
    }
}
