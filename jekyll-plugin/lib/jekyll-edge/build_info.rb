# frozen_string_literal: true

require "json"
require "time"
require_relative "api_page"
require_relative "guards"
require_relative "held"
require_relative "hosting"
require_relative "inputs"
require_relative "jit"
require_relative "resident"
require_relative "reuse"
require_relative "rule_files"
require_relative "sources"
require_relative "stencils"

module JekyllEdge
  # What `jekyll-edge build` tells the plugin: the version, the address, the API pages, and dates from git.
  class BuildInfo
    # Sets `site.time` to the commit's time for templates only. The real time still decides which posts lie in the
    # future.
    module CommitTime
      def time
        @obj.config.dig("edge", "time") || super
      end
    end

    # A drop's keys, which `jsonify` prints, would come in an order that depends on all that Ruby has loaded.
    module SortedKeys
      def content_methods
        super.sort
      end
    end

    # Turns off the two Jekyll settings that would write files into the source.
    module NoCacheFiles
      def initialize(config)
        super(config.merge("incremental" => false, "disable_disk_cache" => true))
      end
    end

    def self.install(file)
      fields = JSON.parse(File.read(file, encoding: "utf-8"))
      build_info = new(fields)
      install_parts(fields)
      install_for_speed(fields)
      Jekyll::Site.prepend(NoCacheFiles)
      Jekyll::Hooks.register(:site, :post_read, priority: :high) { |site| build_info.apply(site) }
      Jekyll::Hooks.register(:site, :post_write) { |site| build_info.report(site) }
      Jekyll::Drops::SiteDrop.prepend(CommitTime)
    end

    def self.install_parts(fields)
      Hosting.install(*fields.values_at("url", "repository"))
      Held.install(fields.fetch("held"))
      Guards.install(*fields.values_at("links", "destination"))
      RuleFiles.install
      Sources.install if fields["sources"]
    end

    def self.install_for_speed(fields)
      Jit.install
      Jekyll::Drops::Drop.prepend(SortedKeys)
      Reuse.install(fields["reuse"]) if fields["reuse"]
      pin(*fields["pinned"].values_at("time", "seed")) if fields["pinned"]
    end

    # So that two builds can be compared.
    def self.pin(time, seed)
      srand(seed)
      Jekyll::Hooks.register(:site, :after_reset, priority: 100) do |site|
        site.time = Time.at(time) unless site.config["time"]
      end
    end

    def initialize(fields)
      @version, @dates, @api, @inputs, @stencils = fields.values_at("version", "dates", "api", "inputs", "stencils")
      @sources = fields["sources"]
    end

    def apply(site)
      known = { "version" => @version, "time" => @dates && Time.iso8601(@dates["head"]).getlocal }.compact
      site.config["edge"] = (site.config["edge"] || {}).merge(known)
      date_documents(site) if @dates
      ApiPage.add_all(site, @api["pages"], @api["layout"]) if @api
    end

    def report(site)
      Inputs.new(site, @inputs).write if @inputs
      withheld = @stencils ? Stencils.new(site, @stencils).write : []
      Sources.new(site).write(@sources, withheld: withheld) if @sources
    end

    private

    # Jekyll has sorted each collection by now, and does not sort it again.
    def date_documents(site)
      site.collections.values.flat_map(&:docs).select { |document| document.date == site.time }.each do |document|
        document.data["date"] = [time_of(document.path, site), site.time].min
      end
    end

    # A file that is not yet committed gets the time of the last commit.
    def time_of(path, site)
      Time.iso8601(@dates["files"][path.delete_prefix("#{site.source}/")] || @dates["head"]).getlocal
    end
  end
end
