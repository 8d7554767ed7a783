-- Lazy streams, each a head and a thunk for the rest, through map, filter and a fold over a
-- prefix. The size is the number of elements taken.

local mask <const> = 0x3FFFFFFF

local function count_from(n)
  return { n, function() return count_from(n + 1) end }
end

local function map(action, stream)
  return { action(stream[1]), function() return map(action, stream[2]()) end }
end

local function filter(keep, stream)
  if keep(stream[1]) then
    return { stream[1], function() return filter(keep, stream[2]()) end }
  end
  return filter(keep, stream[2]())
end

local function take_checksum(count, sum, stream)
  for _ = 1, count do
    sum = (sum * 31 + stream[1]) & mask
    stream = stream[2]()
  end
  return sum
end

local function run(size)
  return take_checksum(size, 0,
    map(function(x) return x + (x >> 3) end,
      filter(function(x) return 0 < (x & 3) end,
        map(function(x) return x * 7 + 1 end,
          count_from(size)))))
end

print(run(io.read("n")))
