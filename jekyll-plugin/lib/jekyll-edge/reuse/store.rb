# frozen_string_literal: true

require_relative "entry"
require_relative "read"
require_relative "records"
require_relative "shape"

module JekyllEdge
  module Reuse
    # Entries as records. The root has, for each page, the entries that it used; and what is known not to be safe.
    class Store
      # `:assignments`; `:markdown`; the name of a loop that another continues; or `[:all, reason]`.
      attr_reader :limits

      def initialize(records)
        @records = records
        @loaded = {}
        @next = {}
        ids, (@names, @limits) = records.root ? decoded(records.root) : [[], [[], []]]
        @pages = @names.zip(ids).to_h
      rescue Records::Damaged
        records.clear
        retry
      end

      def entries_of(page)
        @pages[page] ? @records.get(@pages[page]).first.map { |id| entry(id) } : []
      end

      def children_of(parent)
        parent.children.map { |child| child.is_a?(Integer) ? entry(child) : child }
      end

      def text_of(entry)
        return entry.text.dup if entry.text.is_a?(String)

        encoding, _, text = @records.get(entry.text).last.partition("\n")
        text.force_encoding(encoding)
      end

      def add(entry)
        return unless @records.room_for?(entry.text)

        ids = [id_of_shape(entry.shape), id_of_facts(entry.facts), id_of_text(entry.text)]
        entry.id = @records.put(ids + entry.children.filter_map(&:id), Marshal.dump(entry.to_a.first(4)))
      end

      def keep(page, entries, earlier)
        @next[page] = entries == earlier && @pages[page] ? @pages[page] : @records.put(entries.filter_map(&:id), "")
      end

      def commit
        @records.commit(@records.put(@next.values, Marshal.dump([@next.keys, @limits])))
      end

      # Keeps nothing but the limits.
      def reset(limit = nil)
        @limits |= [limit].compact
        @records.clear
        @next.clear
        commit
      end

      private

      def decoded(id)
        ids, bytes = @records.get(id)
        [ids, bytes.empty? ? nil : Marshal.load(bytes)] # rubocop:disable Security/MarshalLoad -- the user's own file
      end

      def entry(id)
        @loaded[id] ||= begin
          (shape, facts, text, *children), fields = decoded(id)
          Entry.new(*fields, stored_shape(shape), stored_facts(facts), text, children, id)
        end
      end

      def stored_shape(id)
        @loaded[id] ||= Shape.of(decoded(id).last.map { |path| Read.at(path) }).tap { |shape| shape.id = id }
      end

      def stored_facts(id)
        @loaded[id] ||= begin
          ids, (path, fingerprint) = decoded(id)
          if path
            Read.at(path).stored_fact(fingerprint, id)
          else
            Facts.new(ids.map do |item|
                        @loaded[item] || stored_facts(item)
                      end, id)
          end
        end
      end

      def id_of_text(text)
        @records.put([], "#{text.encoding.name}\n".b << text.b)
      end

      def id_of_shape(shape)
        shape.id ||= @records.put([], Marshal.dump(shape.reads.map(&:path)))
      end

      def id_of_facts(facts)
        facts.id ||= if facts.is_a?(Fact) then @records.put([], Marshal.dump([facts.read.path, facts.fingerprint]))
                     else
                       @records.put(facts.items.map { |item| item.id || id_of_facts(item) }, "")
                     end
      end
    end
  end
end
