-- Making and calling closures: each round composes a fresh pipeline of small functions, whose
-- shape depends on the value so far, and runs it twice. The size is the number of rounds.

local mask <const> = 0x3FFFFFFF

local function adder(amount)
  return function(x) return (x + amount) & mask end
end

local function scaler(factor)
  return function(x) return (x * factor) & mask end
end

local function mixer(salt)
  return function(x) return (x + (x >> 3) + salt) & mask end
end

local function compose(outer, inner)
  return function(x) return outer(inner(x)) end
end

local function twice(action)
  return compose(action, action)
end

local function pipeline(stages, stage)
  if stages == 1 then return stage(1) end
  return compose(stage(stages), pipeline(stages - 1, stage))
end

local function stage_maker(amount)
  return function(i)
    local kind = i % 3
    if kind == 0 then return adder(amount) end
    if kind == 1 then return scaler(2 * i + 1) end
    return mixer(i)
  end
end

local function run(size)
  local value = size
  for round = 0, size - 1 do
    value = twice(pipeline(8 + (value & 7), stage_maker(round)))(value)
  end
  return value
end

print(run(io.read("n")))
