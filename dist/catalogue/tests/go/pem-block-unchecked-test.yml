id: pem-block-unchecked
invalid:
  - |
    func parse(text []byte) (*x509.Certificate, error) {
    	block, _ := pem.Decode(text)
    	return x509.ParseCertificate(block.Bytes)
    }
valid:
  - |
    func parse(text []byte) (*x509.Certificate, error) {
    	block, _ := pem.Decode(text)
    	if block == nil {
    		return nil, errors.New("not PEM")
    	}
    	return x509.ParseCertificate(block.Bytes)
    }
  - |
    func parse(text []byte) (*x509.Certificate, error) {
    	block, _ := pem.Decode(text)
    	return fromBlock(block)
    }
  - |
    func parse(text []byte) (*x509.Certificate, error) {
    	block, _ := armor.Decode(text)
    	return x509.ParseCertificate(block.Bytes)
    }
  - |
    func parse(text []byte) []byte {
    	block, _ := pem.Decode(text)
    	return block.Bytes
    }
  - |
    func parse(text []byte) (*x509.Certificate, error) {
    	if _, err := tls.X509KeyPair(text, key); err != nil {
    		return nil, err
    	}
    	block, _ := pem.Decode(text)
    	return x509.ParseCertificate(block.Bytes)
    }
  - |
    func parse(text []byte) (*x509.Certificate, error) {
    	if block, _ := pem.Decode(text); block != nil {
    		text = block.Bytes
    	}
    	return x509.ParseCertificate(text)
    }
