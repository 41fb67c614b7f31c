var Greenfolio = {words: {{ words | data }}};
