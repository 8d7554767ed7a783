-- The stream sieve: every prime found adds a filter, so forcing an element goes through a deep
-- chain of thunks. The size is the number of primes to skip; the answer is the next one.

local function count_from(n)
  return { n, function() return count_from(n + 1) end }
end

local function drop_multiples(prime, stream)
  local head, rest = stream[1], stream[2]
  if head % prime == 0 then return drop_multiples(prime, rest()) end
  return { head, function() return drop_multiples(prime, rest()) end }
end

local function sieve(stream)
  local prime, rest = stream[1], stream[2]
  return { prime, function() return sieve(drop_multiples(prime, rest())) end }
end

local function element(index, stream)
  for _ = 1, index do stream = stream[2]() end
  return stream[1]
end

local function run(size)
  return element(size, sieve(count_from(2)))
end

print(run(io.read("n")))
