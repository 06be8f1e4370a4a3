const { availableParallelism } = require("node:os");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { LicenseWebpackPlugin } = require("license-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const tsx = require("tsx/cjs/api");
const { minifyFunctions } = require("./scripts/size/minify-functions");
const { version } = require("./package.json");

const FUNCTIONS = path.join(__dirname, "src/functions/functions.ts");

const loader = (name) => require.resolve(`./scripts/size/${name}`);

/** Office reads four numbers, and reloads the functions when they rise. */
function withVersion(manifest) {
  return String(manifest).replace(/(?<=<Version>)[^<]*/, `${version.split(/[-+]/)[0]}.0`);
}

function completeMetadataPlugin(compiler) {
  const { completedMetadata } = tsx.require("./src/help/completed-metadata.ts", __filename);
  const completed = (json) =>
    new compiler.webpack.sources.RawSource(completedMetadata(String(json.source())));
  compiler.hooks.thisCompilation.tap("complete metadata", (compilation) => {
    compilation.hooks.processAssets.tap("complete metadata", (assets) => {
      // It is missing when the generator has errors of its own to report.
      if (assets["functions.json"]) compilation.updateAsset("functions.json", completed);
    });
  });
}

function helpPlugin(compiler) {
  compiler.hooks.thisCompilation.tap("help", (compilation) => {
    compilation.hooks.additionalAssets.tapPromise("help", async () => {
      const { helpFiles } = tsx.require("./src/help/site.ts", __filename);
      for (const [name, text] of await helpFiles()) {
        compilation.emitAsset(name, new compiler.webpack.sources.RawSource(text));
      }
    });
  });
}

function sitePlugins() {
  return [
    new HtmlPlugin({
      template: "./src/taskpane/taskpane.html",
      filename: "taskpane.html",
      // The functions register first, so that cells calculate whatever becomes of the pane.
      chunks: ["functions", "taskpane"],
      chunksSortMode: "manual",
      hash: true,
      // The page names its scripts itself, to say which may wait for Microsoft's.
      inject: false,
    }),
    new CopyPlugin({ patterns: ["assets/*.png", { from: "manifest.xml", transform: withVersion }] }),
    helpPlugin,
    // The bundled libraries' licences ask that their notices go wherever the code goes.
    new LicenseWebpackPlugin({
      outputFilename: "third-party-licenses.txt",
      perChunkOutput: false,
      licenseTextOverrides: { "@fluentui/react-icons": "By Microsoft, under the MIT licence." },
    }),
  ];
}

/** `--env only=functions` builds functions.js and functions.json alone, beside whatever is there. */
module.exports = (env = {}) => {
  const wholeSite = env.only !== "functions";
  return {
    context: __dirname,
    entry: {
      functions: {
        import: "./src/functions/register.ts",
        chunkLoading: false,
        layer: "functions",
      },
      ...(wholeSite && { taskpane: "./src/taskpane/index.tsx" }),
    },
    output: {
      path: path.join(__dirname, "dist"),
      filename: "[name].js",
      chunkFilename: "chunks/[name].[contenthash:8].js",
      assetModuleFilename: "assets/[name].[contenthash:8][ext]",
      clean: wholeSite,
    },
    target: ["web", "es2020"],
    devtool: false,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        // Types are only stripped here. `npm run lint` checks them.
        {
          test: /\.tsx?$/,
          loader: "swc-loader",
          options: {
            jsc: {
              target: "es2020",
              transform: { react: { runtime: "automatic" }, useDefineForClassFields: false },
            },
          },
        },
        { test: /\.wasm$/, type: "asset/resource" },
        { test: /\.ts$/, loader: loader("one-line-messages") },
        {
          include: path.join(__dirname, "src/cells/options"),
          issuerLayer: "functions",
          loader: loader("formulas-only"),
        },
        { test: /decimal\.mjs$/, loader: loader("used-decimals") },
      ],
    },
    // webpack's own minifier has silently broken large bundles.
    optimization: {
      minimizer: [
        new TerserPlugin({ test: /^functions\.js$/, parallel: false, minify: minifyFunctions }),
        new TerserPlugin({
          exclude: /^functions\.js$/,
          parallel: availableParallelism(),
          terserOptions: { ecma: 2020, compress: { passes: 2 } },
        }),
      ],
    },
    // The size budgets are tests.
    performance: false,
    stats: "minimal",
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: FUNCTIONS, output: "functions.json" }),
      completeMetadataPlugin,
      ...(wholeSite ? sitePlugins() : []),
    ],
  };
};
