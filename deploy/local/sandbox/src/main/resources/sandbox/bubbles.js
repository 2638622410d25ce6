// Draws messages. Text only ever becomes text nodes.

const TAGS = {
  bold: "b", italic: "i", underline: "u", strikethrough: "s", code: "code", pre: "pre", blockquote: "blockquote",
};
const LIVE = /(https?:\/\/[^\s<>]*[^\s<>.,;:!?)]|(?<![\w/])\/[a-z][a-z0-9_]*)/;

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

function link(url, actions, ...children) {
  const href = /^(https?|tg):/i.test(url) ? url : `https://${url}`;
  const onclick = (event) => {
    if (/^https:\/\/t\.me\/\w+\?start=/.test(href)) {
      event.preventDefault();
      actions.follow(href);
    }
  };
  return element("a", { href, onclick, target: "_blank", rel: "noreferrer" }, ...children);
}

// As in Telegram, addresses and commands in plain text can be tapped.
function live(text, actions) {
  return text.split(LIVE).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece.startsWith("/")
      ? element("button", { className: "command", onclick: () => actions.say(piece) }, piece)
      : link(piece, actions, piece);
  });
}

// Entities come ordered by start, the outer first, and never cross. This takes those before `to` off the list.
function formatted(text, entities, from, to, actions, inert) {
  const plain = (start, end) => (inert ? [text.slice(start, end)] : live(text.slice(start, end), actions));
  const nodes = [];
  let at = from;
  while (entities.length > 0 && entities[0].offset < to) {
    const { type, offset, length, url } = entities.shift();
    const inner = formatted(text, entities, offset, offset + length, actions, inert || url || type === "pre");
    nodes.push(...plain(at, offset), url ? link(url, actions, ...inner) : element(TAGS[type] ?? "span", {}, ...inner));
    at = offset + length;
  }
  return [...nodes, ...plain(at, to)];
}

function attachment({ kind, fileId, name, size }) {
  const href = `/chat/file/${fileId}`;
  return kind === "photo"
    ? element("a", { href, download: name }, element("img", { src: href, alt: name }))
    : element("a", { href, download: name, className: "file" }, name,
        element("small", {}, `${Math.ceil(size / 1024)} KB · download`));
}

function key(message, { text, data, url }, actions) {
  return url
    ? link(url, actions, `${text} ↗`)
    : element("button", { onclick: () => actions.press(message, data) }, text);
}

export function summary({ content }) {
  return content.body.text.split("\n")[0] || content.attachment.name;
}

// `album` is one message, or all the items of an album.
export function bubble(album, original, actions) {
  const [message] = album;
  const { body, keys } = message.content;
  const files = album.map((item) => item.content.attachment).filter(Boolean);
  const time = new Date(message.at).toLocaleTimeString([], { hour: "numeric", minute: "2-digit" });
  return element("li", { className: message.fromBot ? "theirs" : "mine" },
    element("div", { className: "bubble" },
      original && element("div", { className: "quote" }, summary(original)),
      files.length > 0 && element("div", { className: "files" }, ...files.map(attachment)),
      element("div", { className: "words" }, ...formatted(body.text, [...body.entities], 0, body.text.length, actions)),
      element("footer", {},
        message.fromBot && element("button", { onclick: () => actions.replyTo(message) }, "Reply"),
        message.edited ? `edited ${time}` : time)),
    ...keys.map((row) => element("div", { className: "keys" }, ...row.map((each) => key(message, each, actions)))));
}
