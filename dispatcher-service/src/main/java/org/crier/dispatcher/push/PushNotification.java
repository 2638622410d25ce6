package org.crier.dispatcher.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.telegram.text.Html;

/**
 * What the service worker shows.
 *
 * @param tag a notification replaces an earlier one with the same tag, so a revision or a repeat does not pile up
 */
record PushNotification(String title, String body, String url, String tag, boolean silent) {
    /** With its encryption, a payload stays under the 2,800 bytes that every browser takes. */
    static final int MOST_BYTES = 2600;

    private static final int TITLE_LENGTH = 120;

    private static final int BODY_LENGTH = 600;

    static PushNotification of(FormattedNotice message, String html, String publicUrl, boolean silent) {
        String[] text = Html.visible(html)
                .replaceAll("[\\p{Cntrl}&&[^\\n]]", " ")
                .strip()
                .split("\n", 2);
        boolean headed = text.length == 2 && text[0].length() <= TITLE_LENGTH;
        About about = message.about();
        return new PushNotification(
                headed ? text[0].strip() : FanOut.titleOf(message),
                Html.shorten((headed ? text[1] : String.join("\n", text)).strip(), BODY_LENGTH),
                publicUrl + (about == null ? "/" : "/notices/" + URLEncoder.encode(about.noticeId(), UTF_8)),
                Ids.of(
                        about != null
                                ? about.threadId()
                                : message.revision() != null
                                        ? message.revision().previousId()
                                        : message.id()),
                silent);
    }

    /** As JSON, with the body and then the title cut until it fits. A character can take twelve bytes there. */
    byte[] payload(int mostBytes) {
        byte[] json = Json.bytes(this);
        if (json.length <= mostBytes || (body.isEmpty() && title.isEmpty())) {
            return json;
        }
        return (body.isEmpty()
                        ? new PushNotification(cut(title), body, url, tag, silent)
                        : new PushNotification(title, cut(body), url, tag, silent))
                .payload(mostBytes);
    }

    private static String cut(String text) {
        return text.length() < 10 ? "" : Html.shorten(text, text.length() * 9 / 10);
    }
}
