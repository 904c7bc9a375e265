INCLUDE heartwood.ink

// A conversation: the player talks to Maud, and she keeps the answer.
=== best_weather ===
# on: talk
# when: not memory.best_weather
# priority: story
# once
If you could order tomorrow's weather, what would you have?
* [Rain, and a roof.]
  ~ remember("best_weather", "rain")
  Half of that can be arranged.
* [A hard frost.]
  ~ remember("best_weather", "frost")
  Good splitting weather. There's hope for you. # mood: pleased
- -> DONE

// Days later, it comes back.
=== as_ordered ===
# on: rain.started
# when: memory.best_weather = rain
# priority: story
# once
Your order has come, {player}. I see no sign of the roof.
-> DONE
