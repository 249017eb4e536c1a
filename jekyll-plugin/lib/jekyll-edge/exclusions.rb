# frozen_string_literal: true

module JekyllEdge
  # The paths where the fast lane must not publish a new post, since Jekyll would exclude it or give it other defaults
  # than the rest of its folder.
  class Exclusions
    def initialize(site)
      @site = site
    end

    # Globs that match the start of a path. The Worker cannot run a Ruby Regexp, so one becomes a glob that matches
    # everything. `others` are further files to leave out.
    def patterns(others)
      excluded = @site.exclude.compact.map { |pattern| pattern.is_a?(Regexp) ? "*" : pattern.to_s }
      ((excluded + others).map { |pattern| pattern.delete_prefix("#{@site.source}/") } + scopes).reject(&:empty?)
    end

    private

    def scopes
      folders = [@site.config["collections_dir"].to_s, ""].uniq
      scope_paths.product(folders).filter_map { |path, folder| of_files(File.join(folder, path).delete_prefix("/")) }
    end

    def scope_paths
      Array(@site.config["defaults"]).grep(Hash).map { |set| Hash(set["scope"])["path"].to_s }
    end

    # A stencil has the defaults of its folder. Jekyll matches a glob against the files on disk, and any other scope
    # against the start of a path, so `_posts/2026` covers that folder and also `_posts/2026-04-05-peas.md`.
    def of_files(scope)
      return scope if File.basename(scope).include?("*")
      return unless scope.match?(%r{_posts/.*[^/]\z})

      File.directory?(@site.in_source_dir(scope)) ? "#{scope}-" : scope
    end
  end
end
