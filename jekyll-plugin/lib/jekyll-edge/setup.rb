# frozen_string_literal: true

module JekyllEdge
  # The files that say how a site is built, and so what it publishes. All paths are absolute.
  class Setup
    CONFIGS = "_config*.{yml,yaml,toml}"

    def initialize(site)
      @site = site
    end

    def folders
      @site.config.values_at("plugins_dir", "layouts_dir", "includes_dir").flatten.compact
           .map { |folder| File.expand_path(folder, @site.source) }
    end

    def files
      own = folders.select { |folder| folder.start_with?("#{project}/") }
      (configs + own.flat_map { |folder| under(folder, "**/*") }).select { |file| File.file?(file) }
    end

    private

    # A configuration in the folder where Jekyll runs may send it to a source below.
    def project
      @site.source.start_with?("#{Dir.pwd}/") ? Dir.pwd : @site.source
    end

    # Under `jekyll-edge build` Jekyll is given copies of the configuration files, and the program records the originals
    # itself.
    def configs
      return [] if ENV.key?("JEKYLL_EDGE_BUILD_INFO")

      named = Array(@site.config["config"]).grep(String).map { |name| File.expand_path(name) }
      under(@site.source, CONFIGS) | under(project, CONFIGS) | named.select { |file| file.start_with?("#{project}/") }
    end

    def under(folder, pattern)
      Dir.glob(pattern, base: folder).map { |name| File.join(folder, name) }
    end
  end
end
