id: btoa-of-password
invalid:
  - |
    const token = btoa(`${user}:${password}`);
  - |
    window.btoa(name + ":" + form.newPassword);
valid:
  - |
    const token = Buffer.from(`${user}:${password}`).toString("base64");
  - |
    btoa(unescape(encodeURIComponent(user + ":" + password)));
  - |
    btoa(String.fromCharCode(...passwordBytes));
  - |
    btoa(`${clientId}:${clientSecret}`);
  - |
    sign(`${user}:${password}`);
  - |
    const password = unescape(encodeURIComponent(typed));
    send(btoa(user + ":" + password));
