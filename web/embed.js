// @ts-check
// For a page that embeds Glandwise: sizes each of its frames to its content.
addEventListener("message", ({ data, source }) => {
  if (data?.glandwise !== 1 || data.type !== "height") return;
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow === source) frame.height = String(data.height);
  }
});
