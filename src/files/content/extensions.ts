/** What a file's extension promises about its first bytes. */

const list = (extensions: string): ReadonlySet<string> => new Set(extensions.split(' '));

/** Files of these formats always start with their signature, so its absence belies the extension. */
export const ALWAYS_SIGNED = list(
  'jpg jpeg png apng gif webp avif heic jxl tif bmp psd svg pdf docx xlsx pptx odt ods odp epub ' +
    'gz 7z xz bz2 exe wav avi ogg webm mkv woff woff2',
);

/** file-type knows one format of each name, but binary files that rightly have it may start with anything. */
export const UNSIGNED = list('stl dat sav key');

/** file-type knows a signature for these, but there are also text files of the name that have none. */
export const SOMETIMES_TEXT = list('stl dat sav key fbx pgp ps eps reg mts alias it');

/** These name no format, so no content belies them. */
export const NEUTRAL = list('dat bin sav bak old orig tmp');

const OGG = list('ogg oga ogv ogx opus spx');

/** The other extensions that files with a signature rightly have, by file-type's name for the signature. */
export const ALSO_NAMED: Readonly<Record<string, ReadonlySet<string> | undefined>> = {
  jpg: list('jfif jif mpo thm'),
  apng: list('png'),
  heic: list('heic heif heics heifs hif'),
  tif: list('dng nef nrw arw sr2 srw pef 3fr erf iiq'),
  psd: list('psb'),
  pdf: list('ai'),
  ps: list('ai eps prn'),
  eps: list('ai ps'),
  mp4: list('m4a m4b m4p m4r m4v mov 3gp 3g2 f4v f4a lrv'),
  m4a: list('mp4 m4b m4p m4r'),
  m4b: list('mp4 m4a'),
  m4v: list('mp4'),
  '3gp': list('mp4 m4a 3ga 3gpp'),
  mkv: list('mka mks mk3d'),
  webm: list('weba mka mkv'),
  mpg: list('mpeg vob m2v mod'),
  mts: list('ts m2ts m2t'),
  ogg: OGG,
  oga: OGG,
  ogv: OGG,
  ogx: OGG,
  opus: OGG,
  spx: OGG,
  asf: list('wma wmv'),
  aif: list('aiff aifc'),
  mid: list('midi kar'),
  ttf: list('otf'),
  otf: list('ttf'),
  exe: list('dll'),
  elf: list('so'),
  rar: list('cbr'),
  '7z': list('cb7'),
};

/** The extensions that a signature neither belies nor bears out, as when the proof lies past what is sniffed. */
export const PERHAPS_NAMED: Readonly<Record<string, ReadonlySet<string> | undefined>> = {
  zip: list('jar apk xpi 3mf vsdx key pages numbers'),
  jar: list('zip war ear apk aar xpi'),
  apk: list('zip'),
  rtf: list('doc'),
  mkv: list('webm'),
  gz: list('blend'),
  mp3: list('aac flac'),
};
