Greenfolio.compare({{ summary | data }});
