/** An option by its long name. An argument that stands alone is a `url`. */
export interface CurlOption {
  name: string;
  value: string;
}

const LONG_NAMES: Record<string, string> = {
  A: 'user-agent',
  b: 'cookie',
  c: 'cookie-jar',
  C: 'continue-at',
  d: 'data',
  D: 'dump-header',
  e: 'referer',
  E: 'cert',
  f: 'fail',
  F: 'form',
  g: 'globoff',
  G: 'get',
  H: 'header',
  i: 'include',
  I: 'head',
  k: 'insecure',
  K: 'config',
  L: 'location',
  m: 'max-time',
  N: 'no-buffer',
  o: 'output',
  r: 'range',
  s: 'silent',
  S: 'show-error',
  T: 'upload-file',
  u: 'user',
  U: 'proxy-user',
  v: 'verbose',
  w: 'write-out',
  x: 'proxy',
  X: 'request',
  y: 'speed-time',
  Y: 'speed-limit',
  z: 'time-cond',
};

/** An option that is not listed is taken to have no value. */
const TAKES_VALUE = new Set(
  `user-agent cookie cookie-jar continue-at data data-ascii data-binary data-raw data-urlencode
  dump-header referer cert cacert capath key pass cert-type key-type ciphers form form-string header
  config max-time output output-dir range upload-file user proxy-user write-out proxy proxy-header
  noproxy request request-target speed-time speed-limit time-cond url url-query json oauth2-bearer
  aws-sigv4 connect-timeout connect-to resolve retry retry-delay retry-max-time max-redirs
  max-filesize limit-rate interface unix-socket socks5 socks5-hostname pinnedpubkey tls-max trace
  trace-ascii stderr netrc-file proto keepalive-time`.split(/\s+/),
);

/** Reads `-sSL`, `-XPOST` and `--header=…` as curl does. */
export function optionsOf(words: string[]): CurlOption[] {
  const options: CurlOption[] = [];
  const rest = words.toReversed();
  function add(name: string, attached: string | undefined): void {
    options.push({ name, value: TAKES_VALUE.has(name) ? (attached ?? rest.pop() ?? '') : '' });
  }
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    const long = /^--([^=]+)(?:=(.*))?$/s.exec(word);
    if (long) add(long[1]!, long[2]);
    else if (/^-[^-]/.test(word)) {
      for (let at = 1; at < word.length; at++) {
        const name = LONG_NAMES[word[at]!] ?? word[at]!;
        add(name, word.slice(at + 1) || undefined);
        if (TAKES_VALUE.has(name)) break;
      }
    } else if (word !== '--') options.push({ name: 'url', value: word });
  }
  return options;
}
