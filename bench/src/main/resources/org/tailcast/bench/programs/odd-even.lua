-- Mutual tail recursion. The countdown carries a hash, so that it has no closed form.
-- The size is the length of each of sixteen chains of calls; each gives one bit of the answer.

local is_odd

local function is_even(n, hash)
  if n == 0 then return hash < 0x8000 end
  return is_odd(n - 1, (hash * 5 + n) & 0xFFFF)
end

function is_odd(n, hash)
  if n == 0 then return hash >= 0x8000 end
  return is_even(n - 1, hash ~ (hash >> 3))
end

local function run(size)
  local bits = 0
  for chain = 0, 15 do
    bits = bits * 2 + (is_even(size + chain, bits) and 1 or 0)
  end
  return bits
end

print(run(io.read("n")))
