// Shows push messages, and a page of its own when offline. Pages can name students, so none is ever kept.
const CACHE = "crier-offline";
const OFFLINE = "/assets/offline.html";
const KEPT = [OFFLINE, "/assets/crier.css"];

self.addEventListener("install", (event) => {
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(KEPT)).then(() => self.skipWaiting()));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const kept = request.mode === "navigate" ? OFFLINE : KEPT.find((path) => request.url.endsWith(path));
  if (kept && request.method === "GET") {
    event.respondWith(fetch(request).catch(() => caches.match(kept)));
  }
});

self.addEventListener("push", (event) => {
  const { title, body, url, tag, silent } = event.data?.json() ?? {};
  event.waitUntil(
    self.registration.showNotification(title || "Crier", {
      body,
      tag,
      // A changed deadline replaces its notice under the same tag, and must still be heard.
      renotify: Boolean(tag) && !silent,
      silent: Boolean(silent),
      icon: "/assets/icon-192.png",
      data: { url: url || "/" },
    }),
  );
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(clients.openWindow(event.notification.data.url));
});

self.addEventListener("pushsubscriptionchange", (event) => {
  const renewed = event.newSubscription ?? self.registration.pushManager.subscribe(event.oldSubscription.options);
  event.waitUntil(
    Promise.resolve(renewed).then((subscription) =>
      fetch("/api/push/subscribe", {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(subscription),
      }),
    ),
  );
});
