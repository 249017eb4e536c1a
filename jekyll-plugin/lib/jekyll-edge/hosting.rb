# frozen_string_literal: true

module JekyllEdge
  # Tells a site what GitHub Pages told it: its address, and which repository it comes from.
  class Hosting
    PAGES_ADDRESS = %r{\A(?:https?:)?//[^/]+\.github\.io(?:/|\z)}i.freeze

    class << self
      attr_reader :current

      def install(url, repository)
        @current = new(url, repository)
        Jekyll::Site.prepend(Address)
        Jekyll::Hooks.register(:site, :after_init, priority: :high) { |site| current.describe_repository(site) }
      end
    end

    # Sets `url` before any plugin reads it.
    module Address
      def initialize(config)
        super(Hosting.current.with_url(config))
      end
    end

    # jekyll-github-metadata asks GitHub where Pages serves the site. That is no longer its address, and
    # a job's token may not ask at all, so the answer is given here.
    module PagesInfo
      def repo_pages_info
        Hosting.current.pages_info(Jekyll::GitHubMetadata.site.config)
      end
    end

    # Stops jekyll-github-metadata from asking GitHub about a repository whose name is made up.
    module NoRequests
      def save_from_errors(*default)
        default.first || false
      end
    end

    def initialize(url, repository)
      @url = url
      @repository = repository
    end

    def with_url(config)
      own = config["url"].to_s
      return config unless @url && replaces?(own)

      shown = @url["origin"].empty? ? "none" : @url["origin"]
      Jekyll.logger.info "Site url:", "#{shown}#{", in place of #{own}" unless own.empty?}"
      config.merge("url" => @url["origin"])
    end

    def describe_repository(site)
      return unless defined?(Jekyll::GitHubMetadata)

      Jekyll::GitHubMetadata::Repository.prepend(PagesInfo)
      return if ENV["PAGES_REPO_NWO"] || site.config["repository"].to_s.include?("/")

      ENV["PAGES_REPO_NWO"] = @repository["name"]
      Jekyll::GitHubMetadata::Client.prepend(NoRequests) unless @repository["isOnGitHub"]
    end

    # Where the configuration has no `url` or `baseurl`, that plugin has put its own lazy values there.
    def pages_info(config)
      address = config.values_at("url", "baseurl").grep(String).map { |part| part.chomp("/") }.join
      { "html_url" => Addressable::URI.normalized_encode(address), "source" => @repository.slice("branch", "path") }
    end

    private

    def replaces?(own)
      own.empty? || @url["replaces"] == "any" || (@url["replaces"] == "github.io" && own.match?(PAGES_ADDRESS))
    end
  end
end
