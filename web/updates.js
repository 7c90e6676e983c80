// @ts-check
// Installs the service worker once the page is ready, and offers a new version without forcing it.
addEventListener("glandwise:ready", async () => {
  const host = window.glandwiseHost;
  if (parent !== window || !document.querySelector("link[rel=manifest]")) return;
  let registration;
  try {
    registration = await navigator.serviceWorker.register("sw.js");
  } catch {
    return; // plain HTTP, or storage denied: the page works, though not offline
  }
  const current = registration;
  const offer = () => current.waiting && current.active && host.engine?.updatable("");
  const watch = () => current.installing?.addEventListener("statechange", offer);
  current.addEventListener("updatefound", watch);
  watch();
  offer();
  host.update = () => {
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    if (current.waiting) current.waiting.postMessage("activate");
    else location.reload(); // another tab has let it in already
  };
  // An installed tablet may stay open for weeks.
  document.addEventListener("visibilitychange", () => document.hidden || current.update().catch(() => {}));
});
