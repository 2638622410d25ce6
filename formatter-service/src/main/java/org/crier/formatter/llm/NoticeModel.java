package org.crier.formatter.llm;

import dev.langchain4j.service.SystemMessage;
import dev.langchain4j.service.UserMessage;
import dev.langchain4j.service.V;

/** The language model, as a LangChain4j AI service. The schema of each answer is derived from its record. */
public interface NoticeModel {
    @SystemMessage(fromResource = "/llm/notice.txt")
    @UserMessage("{{outline}}")
    NoticeClaims read(@V("outline") String outline);

    /** A second opinion on the groups, which is not told the first. */
    @SystemMessage(fromResource = "/llm/groups.txt")
    @UserMessage("{{outline}}")
    NoticeClaims.Groups readGroups(@V("outline") String outline);
}
