# Angular's test builder and Cloudflare's Workers pool. Their tests run on the Node 22 of test/runners/vitest5.
npx --yes "$(node -p 'require("./package.json").packageManager')" --dir test/toolchains/frameworks \
  install --ignore-workspace --ignore-scripts --frozen-lockfile --reporter=silent
