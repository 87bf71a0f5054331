const EXTENSIONS = [
  'json|json5|jsonc|geojson|ya?ml|toml|csv|tsv|xml|txt|graphql|gql|po|webmanifest',
  'css|scss|sass|less|styl|stylus|pcss|postcss|sss',
  'svg|a?png|jpe?g|gif|webp|avif|ico|bmp|tiff?',
  'woff2?|ttf|otf|eot|mp3|mp4|m4a|mov|webm|ogg|wav|flac|aac|vtt|pdf|wasm',
].join('|')

// The last form is a component's stylesheet, as in `App.vue?vue&type=style&lang.css`.
const ASSET = new RegExp(
  `\\.(?:${EXTENSIONS})(?:$|\\?)|[?&](?:raw|url)(?:$|&)|[?&]lang\\.(?:${EXTENSIONS})(?:$|&)`,
  'i',
)

/**
 * Whether a module stands for data, a stylesheet or media, going by its path and query. Its code is a tool's, and
 * tells nothing about the user's. A kind that is not listed may hold logic, as a template does.
 */
export function isAsset(name: string): boolean {
  return ASSET.test(name)
}
