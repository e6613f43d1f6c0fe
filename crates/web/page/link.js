// A script as an address: #run=COMMAND&file=NAME:TEXT&step=N, each part percent-encoded.

/**
 * @param {Script} script
 * @param {number} step counted from 0
 */
function addressOf({ command, files }, step) {
  // Chat programs end a link at a bracket or a quote.
  const encode = (/** @type {string} */ text) =>
    encodeURIComponent(text.toWellFormed()).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const attached = Object.entries(files).map(([name, text]) => `&file=${encode(name)}:${encode(text)}`);
  return `#run=${encode(command)}${attached.join("")}&step=${step + 1}`;
}

/**
 * `URLSearchParams` will not do, as it reads a regex's `+` as a space.
 * @param {string} hash
 * @returns {{script: Script, step?: number} | undefined}
 */
function readAddress(hash) {
  // A `%` that starts no character is left as it is.
  const decode = (/** @type {string} */ text) =>
    text.replace(/(%[\da-f]{2})+/gi, (run) =>
      new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (byte) => parseInt(byte, 16))),
    );
  const [first, ...parts] = hash.split(/&(?=file=|step=)/);
  if (!first.startsWith("#run=")) return undefined;
  const files = parts.map((part) => /^file=([^:]*):(.*)/s.exec(part)).filter((file) => file !== null);
  const step = parts.map((part) => /^step=(\d+)/.exec(part)).find(Boolean);
  return {
    script: {
      command: decode(first.slice("#run=".length)),
      files: Object.fromEntries(files.map(([, name, text]) => [decode(name), decode(text)])),
    },
    step: step ? Number(step[1]) - 1 : undefined,
  };
}
