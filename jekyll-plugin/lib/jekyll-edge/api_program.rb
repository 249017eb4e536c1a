# frozen_string_literal: true

require "fileutils"
require "json"
require "open3"
require "tmpdir"
require_relative "api_page"

module JekyllEdge
  # API pages are made by the Node program. Under plain `jekyll`, the plugin runs that part of it.
  module ApiProgram
    # When Bundler installs this gem from git, the rest of the repository, with the Node program, lies beside it.
    BESIDE = File.expand_path("../../../dist/index.js", __dir__)
    SPEC = /(?:openapi|swagger)["']?\s*:/.freeze
    MISSING = "_api has an OpenAPI file, but no pages were made of it. " \
              "Install Node and the jekyll-edge command, or build with `jekyll-edge build`."

    class << self
      def install
        Jekyll::Hooks.register(:site, :post_read, priority: :high) { |site| add_pages(site) }
        Jekyll::Hooks.register(:site, :post_write) { |site| write_assets(site) }
      end

      private

      def add_pages(site)
        @assets = nil
        return unless specs?(site)

        settings = site.config.dig("edge", "api") || {}
        return unless run(site, settings)

        ApiPage.add_all(site, File.join(folder, "pages.jsonl"), settings["layout"])
        @assets = File.join(folder, "assets")
      end

      def write_assets(site)
        FileUtils.cp_r(File.join(@assets, "."), site.dest) if @assets && File.directory?(@assets)
      end

      def specs?(site)
        names = Dir.glob("_api/*.{yml,yaml,json}", base: site.source)
        names.any? { |name| File.binread(site.in_source_dir(name)).delete("\0").match?(SPEC) }
      end

      def run(site, settings)
        File.write(File.join(folder, "_config.yml"), "edge: #{JSON.generate('api' => settings)}")
        program = File.file?(BESIDE) ? ["node", BESIDE] : ["jekyll-edge"]
        output, status = Open3.capture2e(*program, "api-pages", site.source, folder)
        raise Jekyll::Errors::FatalException, output unless status.success?

        output.each_line { |line| Jekyll.logger.warn "jekyll-edge:", line.chomp }
      rescue Errno::ENOENT
        Jekyll.logger.warn "jekyll-edge:", MISSING
        false
      end

      def folder
        @folder ||= Dir.mktmpdir("jekyll-edge-api-").tap { |made| at_exit { FileUtils.rm_rf(made) } }
      end
    end
  end
end
