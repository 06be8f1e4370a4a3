const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");

const FUNCTIONS = "./src/functions/functions.ts";

function sitePlugins() {
  return [
    new HtmlPlugin({
      template: "./src/taskpane/taskpane.html",
      filename: "taskpane.html",
      // The functions register first, so that cells calculate whatever becomes of the pane.
      chunks: ["functions", "taskpane"],
      chunksSortMode: "manual",
      hash: true,
    }),
    new CopyPlugin({ patterns: [{ from: "assets/*.png", noErrorOnMissing: true }] }),
  ];
}

/** `--env only=functions` builds functions.js and functions.json alone, beside whatever is there. */
module.exports = (env = {}) => {
  const wholeSite = env.only !== "functions";
  return {
    context: __dirname,
    entry: {
      functions: { import: FUNCTIONS, chunkLoading: false },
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
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.wasm$/, type: "asset/resource" },
      ],
    },
    // webpack's own minifier has silently broken large bundles.
    optimization: { minimizer: [new TerserPlugin()] },
    // The size budgets are tests.
    performance: false,
    stats: "minimal",
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: path.join(__dirname, FUNCTIONS), output: "functions.json" }),
      ...(wholeSite ? sitePlugins() : []),
    ],
  };
};
