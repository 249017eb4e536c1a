# frozen_string_literal: true

require "zlib"

module JekyllEdge
  module Reuse
    # The cache's file. Records are only appended, so a build writes what it rendered and no more.
    #
    #   file     its key (32 bytes) │ id of the root record │ its size when it last had no garbage │ records
    #   record   CRC-32 of the rest, from its offset │ how many ids follow │ ids of the records that it needs │ bytes
    #   id       offset << 28 │ length
    class Records
      class Damaged < StandardError; end

      HEAD = "a32Q<Q<"
      HEAD_BYTES = 48
      LENGTH_BITS = 28
      BUFFER_BYTES = 1 << 20
      MAX_RECORD_BYTES = 1 << 27
      MAX_BYTES = 1 << 30
      # Garbage is collected once there is as much of it as of the rest, and at least so much.
      MIN_GARBAGE_BYTES = 8 << 20

      attr_reader :root

      # Only one build at a time writes. Another can still read.
      def initialize(path, key)
        @path = path
        @key = key
        @file = File.open(path, File::RDWR | File::CREAT | File::BINARY, 0o600)
        @writes = @file.flock(File::LOCK_EX | File::LOCK_NB)
        @buffer = String.new(capacity: BUFFER_BYTES)
        read_head
      end

      def room_for?(text)
        @writes && @size < MAX_BYTES && text.bytesize < MAX_RECORD_BYTES
      end

      # Gives the ids and the bytes.
      def get(id)
        offset, length = id.divmod(1 << LENGTH_BITS)
        record = @file.pread(length, offset)
        check, count = record.unpack("L<L<")
        raise Damaged unless check == Zlib.crc32(record.byteslice(4..), offset)

        [record.unpack("@8Q<#{count}"), record.byteslice((8 + (count * 8))..)]
      rescue EOFError, SystemCallError, TypeError, RangeError
        raise Damaged
      end

      def put(ids, bytes)
        head = [ids.size, *ids].pack("L<Q<*")
        offset = @size
        append([Zlib.crc32(bytes, Zlib.crc32(head, offset))].pack("L<"), head, bytes.b)
        (offset << LENGTH_BITS) | (@size - offset)
      end

      # Until this, the file has the root that it had.
      def commit(root)
        flush
        return unless @writes

        @live ||= @size
        return compact(root) if @size - @live > [[@live, (MAX_BYTES - @live) / 2].min, MIN_GARBAGE_BYTES].max

        @file.pwrite([@key, root, @live].pack(HEAD), 0)
      end

      def clear
        @file.truncate(0) if @writes
        @buffer.clear
        @root = @live = nil
        @size = HEAD_BYTES
      end

      private

      def append(*parts)
        @size += parts.sum(&:bytesize)
        parts.each { |part| @buffer << part }
        flush if @buffer.bytesize >= BUFFER_BYTES
      end

      def read_head
        @size = @file.size
        key, @root, @live = @file.read(HEAD_BYTES)&.unpack(HEAD)
        clear unless key == @key && @live
      end

      # A full disk costs only the cache.
      def flush
        @file.pwrite(@buffer, @size - @buffer.bytesize) if @writes
      rescue SystemCallError
        @writes = false
      ensure
        @buffer.clear
      end

      def compact(root)
        other = Records.new("#{@path}.new", @key).tap(&:clear)
        copies = Hash.new do |known, id|
          known[id] = get(id).then do |ids, bytes|
            other.put(known.values_at(*ids), bytes)
          end
        end
        other.commit(copies[root])
        File.rename("#{@path}.new", @path)
      end
    end
  end
end
