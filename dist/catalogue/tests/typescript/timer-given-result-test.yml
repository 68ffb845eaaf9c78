id: timer-given-result
invalid:
  - |
    setTimeout(location.reload(), 5000);
  - |
    window.setInterval(refresh(list), 1000);
valid:
  - |
    setTimeout(() => location.reload(), 5000);
  - |
    setTimeout(makeHandler(list), 5000);
  - |
    setTimeout(location.reload.bind(location), 5000);
  - |
    report(refresh(list), 1000);
